// The edges that nauty's listg and showg print with -e: the numbers of vertices and edges, and then all the pairs.
#include <fmt/core.h>

#include <algorithm>

#include "formats/builder.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

bool is_caption(const Lines& lines) { return lines[0] == "Graph" && lines[2] == "order"; }

// `lines` is at the two counts, and ends at the last pair.
InputGraph listed_graph(Lines& lines, const ReadOptions& options) {
  if (lines.size() != 2) throw InputError("expected the numbers of vertices and edges");
  const int vertices = whole_number(lines[0], "the number of vertices", 0, kMaxInputSize);
  const std::size_t edges = whole_number(lines[1], "the number of edges", 0, kMaxInputSize);
  std::vector<VertexId> ends;
  while (ends.size() < 2 * edges) {
    lines.require_next("its last edge");
    if (lines.size() % 2 != 0 || ends.size() + lines.size() > 2 * edges)
      throw InputError(fmt::format("expected pairs of vertices, {} in all", edges));
    for (int i = 0; i < lines.size(); ++i) ends.push_back(whole_number(lines[i], "the vertex", 0, vertices));
  }
  const int first = std::ranges::count(ends, vertices) > 0 ? 1 : 0;  // as with -o1
  if (first == 1 && std::ranges::count(ends, 0) > 0)
    throw InputError(fmt::format("the vertices from 0 to {0} are more than the {0} announced", vertices));
  Builder builder(options);
  builder.add_numbered(vertices, first);
  for (std::size_t i = 0; i < ends.size(); i += 2) builder.add_edge(ends[i] - first, ends[i + 1] - first);
  return builder.finish();
}

}  // namespace

bool looks_like_listg(std::string_view text) {
  Lines lines(text);
  const bool has_caption = lines.next() && is_caption(lines) && lines.next();
  if (lines.size() != 2 || !is_digits(lines[0]) || !is_digits(lines[1])) return false;
  if (has_caption) return lines[0] != "0";  // or else it is the first row of a matrix
  // Without captions, the two spaces between pairs show it.
  if (!lines.next() || lines.size() < 4 || lines.size() % 2 != 0) return false;
  std::string expected;
  for (int i = 0; i < lines.size(); i += 2) expected += fmt::format("{} {}  ", lines[i], lines[i + 1]);
  return trimmed(expected) == lines.text();
}

void read_listg(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  for (Lines lines(text); lines.next();) {
    if (!is_caption(lines) && !sink(lines.located([&] { return listed_graph(lines, options); }))) return;
  }
}

}  // namespace uncross
