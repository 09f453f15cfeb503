// `uncross export`: writes the model of one graph as an LP or MPS file.
#include <fmt/core.h>

#include <stdexcept>

#include "base/interrupt.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "formats/read.hpp"
#include "uncross/export.hpp"

namespace uncross {
namespace {

ModelFormat format_of(const std::filesystem::path& path) {
  const std::string extension = lower_case(path.extension().string());
  if (extension != ".lp" && extension != ".mps")
    throw std::runtime_error(path.string() + ": the name must end in .lp or .mps");
  return extension == ".lp" ? ModelFormat::kLp : ModelFormat::kMps;
}

Graph only_graph_in(const std::string& input, const ReadOptions& options) {
  InputGraph only = read_one_graph(input, options);
  if (only.hyperedges) throw std::invalid_argument("a model is of a graph, and this is a hypergraph");
  return std::move(only.graph);
}

}  // namespace

int run_export(const Request& request) {
  const ModelFormat format = format_of(request.output);
  if (std::error_code ignored; std::filesystem::equivalent(request.input, request.output, ignored))
    throw std::runtime_error("the model would replace the input file");
  try {
    const Graph graph = only_graph_in(request.input, request.read);
    Options options = request.solve;
    options.interrupt = &catch_interrupts();
    const ModelSize size = export_model(graph, options, format, request.output);
    fmt::print("{}: {} columns, {} rows\n", printable(request.output), size.columns, size.rows);
  } catch (const std::invalid_argument& error) {
    throw std::runtime_error((request.input == "-" ? "standard input" : request.input) + ": " + error.what());
  }
  return kAnswered;
}

}  // namespace uncross
