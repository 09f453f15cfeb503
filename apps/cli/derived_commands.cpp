// `uncross planarize` and `uncross kuratowski`: graphs that explain another one.
#include <fmt/core.h>

#include "base/interrupt.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/progress_line.hpp"
#include "formats/read.hpp"
#include "formats/write.hpp"
#include "jobs/answering.hpp"
#include "jobs/derived_graphs.hpp"

namespace uncross {
namespace {

bool is_for_standard_output(const Request& request) { return request.output.empty() || request.output == "-"; }

const OutputFormat& format_for(const Request& request) {
  if (std::error_code ignored; std::filesystem::equivalent(request.input, request.output, ignored))
    throw std::runtime_error("the output would replace the input file");
  const bool is_open = request.output_format.empty() && is_for_standard_output(request);
  return output_format(is_open ? "edgelist" : request.output_format, request.output);
}

// Where it is not in the way of the graph.
void tell(const Request& request, const std::string& text) {
  fmt::print(is_for_standard_output(request) ? stderr : stdout, "{}", text);
}

}  // namespace

int run_planarize(const Request& request) {
  request.validate();
  const OutputFormat& format = format_for(request);
  const std::string name = graph_name_of(request.input);
  Options options = request.solve;
  options.interrupt = &catch_interrupts();
  InputGraph input = read_one_graph(request.input, request.reading(options.interrupt));
  ProgressLine line(name);
  options.on_progress = [&](const Progress& progress) { line.show(progress); };
  const Answer answer = answer_to(question_about(name, {std::move(input)}, request), options);
  line.clear();
  tell(request, as_text(answer));
  write_output(request.output, format.write(planarization_of(answer)));
  return kAnswered;
}

int run_kuratowski(const Request& request) {
  const OutputFormat& format = format_for(request);
  const InputGraph input = read_one_graph(request.input, request.read);
  for (const std::string& note : input.notes) complain("note: " + note);
  const std::optional<Obstruction> obstruction = obstruction_in(input);
  const std::string verdict =
      printable(graph_name_of(request.input)) + ": " +
      (obstruction ? describe(*obstruction, input.vertex_names) : "planar, so it has no Kuratowski subgraph\n");
  if (request.output.empty() && request.output_format.empty()) return write_output("", verdict), kAnswered;
  tell(request, verdict);
  if (obstruction) write_output(request.output, format.write(document_of(*obstruction, input.vertex_names)));
  return kAnswered;
}

}  // namespace uncross
