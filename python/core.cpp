// The compiled half of the Python package. It deals in numbers and text; python/uncross knows Python's objects.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <system_error>

#include "base/atomic_file.hpp"
#include "draw/picture.hpp"
#include "io/option_names.hpp"
#include "io/read.hpp"

namespace uncross {
namespace {

namespace py = pybind11;

struct Flag {
  std::atomic<bool> is_set = false;
};

struct Solved {
  std::string name;
  Question question;
  VariantResult found;
  std::optional<Cost> at_least;

  [[nodiscard]] Answer answer() const { return {name, question, found, "", at_least}; }
};

using WeightedPairs = std::vector<std::tuple<VertexId, VertexId, Weight>>;

InputGraph input_of(std::vector<std::string> names, const WeightedPairs& edges, std::optional<int> hyperedges,
                    bool is_directed) {
  InputGraph input{
      .graph = {static_cast<int>(names.size())}, .vertex_names = std::move(names), .hyperedges = hyperedges};
  const auto is_vertex = [&](VertexId v) { return v >= 0 && v < input.graph.vertices; };
  for (const auto& [u, v, weight] : edges) {
    if (!is_vertex(u) || !is_vertex(v)) throw std::invalid_argument("an edge's end is no vertex");
    input.graph.edges.push_back({u, v, weight});
  }
  if (!is_directed) input.directions = Directions::kNone;
  return input;
}

InputGraph read_one(const std::string& path, const std::string& weights, const std::string& uncrossable,
                    bool hypergraph) {
  return read_one_graph(path, {.weights = weights, .uncrossable = uncrossable, .hypergraph = hypergraph});
}

Solved solve_inputs(const std::string& name, std::vector<InputGraph> inputs, const std::string& variant_name,
                    const std::vector<std::string>& splittable, Options options, const std::string& proof,
                    const Flag& stop) {
  const Variant variant = variant_named(variant_name);
  Solved solved{name, {.instance = {variant}}, {}, options.at_least};
  if (variant == Variant::kSimultaneous) {
    for (std::size_t i = 0; i < inputs.size(); ++i)
      add_simultaneous_graph(solved.question, "graph " + std::to_string(i + 1), inputs[i]);
  } else {
    solved.question = question_about(std::move(inputs.at(0)), variant, splittable);
  }
  options.proof = proof;
  options.vertex_names = solved.question.vertex_names;
  options.interrupt = &stop.is_set;
  solved.found = solve_variant(solved.question.instance, options);
  if (!solved.found.result.proof_error.empty()) solved.found.result.notes.push_back(solved.found.result.proof_error);
  return solved;
}

std::string json_of(const Solved& solved) {
  const VariantResult shown = solved.found.result.drawing ? as_shown(solved.answer()) : solved.found;
  std::string text;
  write_json({solved.name, solved.question, shown, "", solved.at_least}, [&](std::string_view part) { text += part; });
  return text;
}

py::bytes picture(const Solved& solved, const std::string& name, bool mark_crossings, bool labels, const Flag& stop) {
  std::string bytes;
  {
    const py::gil_scoped_release release;
    const std::string format = picture_format(name);
    bytes = picture_of(solved.answer(),
                       figure_of(solved.answer(), {mark_crossings, labels, kPictureSeconds, &stop.is_set}), format);
  }
  return bytes;
}

void write_whole(const std::string& path, const std::string& bytes) { write_whole_file(path, bytes); }

void translate(std::exception_ptr failure) {  // NOLINT(performance-unnecessary-value-param): pybind11 fixes the type
  try {
    if (failure) std::rethrow_exception(failure);
  } catch (const InputError& error) {
    PyErr_SetString(PyExc_ValueError, error.what());
  } catch (const std::system_error& error) {
    PyErr_SetObject(PyExc_OSError, py::make_tuple(error.code().value(), error.what()).ptr());
  }
}

}  // namespace
}  // namespace uncross

PYBIND11_MODULE(_core, module) {
  using namespace uncross;
  const py::call_guard<py::gil_scoped_release> without_gil;
  py::register_local_exception_translator(translate);
  module.attr("VERSION") = UNCROSS_VERSION;
  module.attr("UNCROSSABLE") = kUncrossable;
  module.attr("MAX_WEIGHT") = kMaxWeight;
  py::class_<Flag>(module, "Flag").def(py::init()).def("set", [](Flag& flag) { flag.is_set = true; });
  py::class_<InputGraph>(module, "Input").def(py::init(&input_of)).def_readonly("names", &InputGraph::vertex_names);
  py::class_<Options>(module, "Options")
      .def(py::init([](double time_limit, int threads, std::uint64_t seed, const std::string& method,
                       std::optional<Cost> at_least) {
        return Options{time_limit, threads, seed, method_named(method), at_least};
      }));
  py::class_<Solved>(module, "Solved").def("json", json_of, without_gil).def("picture", picture);
  module.def("read", read_one, without_gil);
  module.def("solve", solve_inputs, without_gil);
  module.def("write_whole", write_whole, without_gil);
}
