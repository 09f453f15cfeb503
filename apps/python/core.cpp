// The compiled half of the Python package. It deals in numbers and text; uncross/ knows Python's objects.
#include <fmt/core.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <system_error>

#include "base/atomic_file.hpp"
#include "formats/read.hpp"
#include "jobs/answering.hpp"
#include "jobs/derived_graphs.hpp"
#include "jobs/options.hpp"
#include "jobs/saved.hpp"

namespace uncross {
namespace {

namespace py = pybind11;

struct Flag {
  std::atomic<bool> is_set = false;
};

using WeightedPairs = std::vector<std::tuple<VertexId, VertexId, Weight>>;

InputGraph input_of(std::vector<std::string> names, const WeightedPairs& edges, std::optional<int> hyperedges,
                    bool is_directed) {
  InputGraph input{.graph = {static_cast<int>(names.size())}, .hyperedges = hyperedges};
  input.vertex_names = std::move(names);
  const auto is_vertex = [&](VertexId v) { return v >= 0 && v < input.graph.vertices; };
  for (const auto& [u, v, weight] : edges) {
    if (!is_vertex(u) || !is_vertex(v)) throw std::invalid_argument("an edge's end is no vertex");
    input.graph.edges.push_back({u, v, weight});
  }
  if (!is_directed) input.directions = Directions::kNone;
  return input;
}

void place_vertex(InputGraph& input, VertexId v, double x, double y, bool is_pinned) {
  if (v < 0 || v >= input.graph.vertices) throw std::invalid_argument("there is no such vertex");
  input.places.set(v, "pos", fmt::format("{},{}{}", x, y, is_pinned ? "!" : ""));
}

py::object kuratowski_in(const InputGraph& input) {
  const std::optional<Obstruction> found = obstruction_in(input);
  return found ? py::object(py::make_tuple(found->kind(), found->branch_vertices, found->paths)) : py::none();
}

InputGraph read_one(const std::string& path, const Request& request) {
  return read_one_graph(path, request.reading(nullptr));
}

Answer solve_inputs(const std::string& name, std::vector<InputGraph> inputs, const Request& request,
                    const std::string& proof, const Flag& stop) {
  Options options = request.solve;
  options.proof = proof;
  options.interrupt = &stop.is_set;
  Answer answer = answer_to(question_about(name, std::move(inputs), request), options);
  if (!answer.failure.empty()) answer.found.result.notes.push_back(answer.failure);
  answer.proof.clear();  // the file is a temporary one
  return answer;
}

py::dict fields_of(const Answer& answer) {
  using namespace py::literals;
  const Answer shown = as_shown(answer);
  const Result& result = shown.found.result;
  const auto bound = [](Cost cost) { return cost == kInfinite ? std::nullopt : std::optional(cost); };
  std::vector<std::pair<VertexId, VertexId>> edges;
  for (const Edge& edge : shown.found.drawn.edges) edges.emplace_back(edge.u, edge.v);
  std::optional<std::vector<std::vector<int>>> crossings;
  if (result.drawing) crossings.emplace();
  for (EdgeId e = 0; e < std::ssize(edges) && crossings; ++e)
    crossings->emplace_back(result.drawing->along[e].begin(), result.drawing->along[e].end());
  std::vector<std::pair<std::int64_t, std::int64_t>> coordinates;
  for (const auto [x, y] : shown.found.coordinates) coordinates.emplace_back(x, y);
  return py::dict("name"_a = shown.question.name, "lower_bound"_a = bound(result.lower_bound),
                  "upper_bound"_a = bound(result.upper_bound), "status"_a = shown.status(), "holds"_a = shown.holds(),
                  "seconds"_a = result.seconds, "notes"_a = shown.notes(), "vertex_names"_a = shown.drawn_names(),
                  "format"_a = shown.question.format, "columns"_a = shown.question.columns,
                  "origin"_a = shown.found.origin, "edge_list"_a = edges, "crossings"_a = crossings,
                  "proof_covers"_a = shown.proof_covers(), "theorems"_a = result.theorems,
                  "coordinates"_a = coordinates, "scale"_a = shown.found.scale);
}

Picture picture(const Answer& answer, const std::string& format, bool mark_crossings, bool labels, const Flag& stop) {
  return picture_of(answer, {.format = format, .mark_crossings = mark_crossings, .no_labels = !labels}, &stop.is_set);
}

// With y upwards, and rounded as in the files.
py::list upright(const Geometry& geometry, const std::vector<std::vector<Point>>& lines) {
  const double scale = std::pow(10.0, geometry.decimals);
  py::list all;
  for (const std::vector<Point>& line : lines) {
    py::list points;
    for (const auto [x, y] : line)
      points.append(py::make_tuple(std::round(x * scale) / scale, geometry.size.y - std::round(y * scale) / scale));
    all.append(points);
  }
  return all;
}

py::tuple coordinates(const Picture& picture) {
  const Geometry& geometry = picture.geometry;
  return py::make_tuple(upright(geometry, {geometry.positions})[0], upright(geometry, geometry.bends),
                        upright(geometry, geometry.curves));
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
  py::class_<InputGraph>(module, "Input")
      .def(py::init(&input_of))
      .def_readonly("names", &InputGraph::vertex_names)
      .def("place", place_vertex)
      .def("kuratowski", kuratowski_in)
      .def("show_directions", [](InputGraph& input) { input.looks.is_directed = true; });
  py::class_<Request>(module, "Request")
      .def(py::init())
      .def("set", [](Request& request, const std::string& name, const std::string& text) {
        set_option(request, use::kPython, name, text);
      });
  py::class_<Answer>(module, "Answer")
      .def("fields", fields_of)
      .def("saved", [](const Answer& answer) { return as_json(answer); })
      .def("picture", picture, without_gil);
  py::class_<Picture>(module, "Picture").def("coordinates", coordinates).def("content", [](const Picture& picture) {
    return py::bytes(picture.bytes);
  });
  module.def("name_of", graph_name_of);
  module.def("restore", [](const std::string& saved) { return answer_in_json(nlohmann::json::parse(saved)); });
  module.def("read", read_one, without_gil);
  module.def("solve", solve_inputs, without_gil);
  module.def("write_whole", write_whole, without_gil);
}
