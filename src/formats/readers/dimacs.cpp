// The formats of DIMACS and PACE: "p KIND n m", and then rows "e u v", "a u v weight" or "u v".
#include <fmt/core.h>

#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

void skip_to_problem(Lines& lines) {
  constexpr const char* kProblem = "a line such as \"p edge VERTICES EDGES\"";
  for (lines.require_next(kProblem); !is_one_of(lines[0], {"p"}); lines.require_next(kProblem)) {
    if (is_number(lines[0]) || (is_one_of(lines[0], {"e", "a"}) && is_number(lines[1])))
      throw InputError(fmt::format("the edges must come after {}", kProblem));
  }
  if (lines.size() != 4) throw InputError(fmt::format("expected {}", kProblem));
}

InputGraph parse_dimacs(Lines& lines, const ReadOptions& options) {
  skip_to_problem(lines);
  const int vertices = whole_number(lines[2], "the number of vertices", 0, kMaxInputSize);
  const int edges = whole_number(lines[3], "the number of edges", 0, kMaxInputSize);
  Builder builder(options);
  builder.add_numbered(vertices, 1);
  while (lines.next()) {
    if (is_one_of(lines[0].substr(0, 1), {"c"}) || is_one_of(lines[0], {"n", "v", "d", "x"})) continue;
    const int first = is_one_of(lines[0], {"e", "a"}) ? 1 : 0;
    if (lines.size() < first + 2 || (first == 0 && (lines.size() > 3 || !is_number(lines[0]))))
      throw InputError("expected an edge such as \"e 1 2\", or a comment that starts with c");
    builder.set_directed(is_one_of(lines[0], {"a"}));
    const VertexId u = whole_number(lines[first], "the vertex", 1, vertices) - 1;
    builder.add_edge(u, whole_number(lines[first + 1], "the vertex", 1, vertices) - 1);
    if (lines.size() > first + 2) builder.set_value(lines[lines.size() - 1]);
  }
  // Published files disagree on whether an edge counts once or twice.
  const int found = builder.edge_count();
  const std::string mismatch = fmt::format("the p line announces {} edges, and there are {}", edges, found);
  if (found != edges && found != 2 * edges && 2 * found != edges) throw InputError(mismatch);
  InputGraph result = builder.finish(Directions::kDisclaimed);
  if (found != edges) result.notes.push_back(mismatch);
  return result;
}

}  // namespace

void read_dimacs(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Lines lines(text);
  sink(lines.located([&] { return parse_dimacs(lines, options); }));
}

}  // namespace uncross
