// `uncross convert`: writes graphs in another format.
#include <fmt/format.h>

#include <set>

#include "base/text.hpp"
#include "cli/commands.hpp"
#include "formats/read.hpp"
#include "formats/write.hpp"

namespace uncross {

int run_convert(const Request& request) {
  const OutputFormat& format = output_format(request.output_format, request.output);
  if (std::error_code ignored; std::filesystem::equivalent(request.input, request.output, ignored))
    throw std::runtime_error("the output would replace the input file");
  const std::string place = place_of(request.input);
  const std::string name = graph_name_of(request.input);
  std::string text;
  std::set<std::string> notes;
  std::optional<InputError> failure;
  int count = 0;
  const auto convert = [&](InputGraph& input) {
    if (input.hyperedges) throw InputError("this is a hypergraph, and only graphs are converted");
    if (++count > 1 && !format.holds_several)
      throw InputError(fmt::format("there are several graphs, and {} is written for one; use sparse6, gml, dot or json",
                                   format.name));
    note_losses(input, format);
    notes.insert(input.notes.begin(), input.notes.end());
    text += format.write({name + (count > 1 ? fmt::format("#{}", count) : ""), std::move(input.graph),
                          made_distinct(std::move(input.vertex_names)), input.directions == Directions::kDeclared});
  };
  read_graphs(request.input, request.read, [&](GraphOrError entry) {
    if (const auto* error = std::get_if<InputError>(&entry)) failure = *error;
    if (!failure) convert(std::get<InputGraph>(entry));  // what it throws comes back here as an entry
    return !failure;
  });
  if (failure) throw std::runtime_error(place + ": " + failure->what());
  for (const std::string& note : notes) complain("note: " + note);
  write_output(request.output, text);
  return kAnswered;
}

}  // namespace uncross
