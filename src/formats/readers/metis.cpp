// The format of METIS: a row "n m [format [weights]]", and then each vertex's neighbours.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

struct MetisFile {
  int vertices = 0;
  Adjacency entries;
  int widest_row = 0;
};

void skip_to_sizes(Lines& lines) {
  do lines.require_next("the numbers of vertices and edges");
  while (!is_number(lines[0]));
  if (lines.size() < 2 || lines.size() > 4)
    throw InputError("expected the numbers of vertices and edges, and perhaps a format");
}

MetisFile parse_metis(Lines& lines) {
  skip_to_sizes(lines);
  MetisFile file{.vertices = whole_number(lines[0], "the number of vertices", 0, kMaxInputSize)};
  const int edges = whole_number(lines[1], "the number of edges", 0, kMaxInputSize);
  const int format = lines.size() > 2 ? whole_number(lines[2], "the format", 0, 111) : 0;
  if (format % 10 > 1 || format / 10 % 10 > 1)
    throw InputError("the format must have three digits at most, each 0 or 1");
  const int weights = lines.size() > 3 ? whole_number(lines[3], "the number of vertex weights", 0, 1000) : 1;
  const int first = format / 100 + format / 10 % 10 * weights;
  const int step = 1 + format % 10;
  int entries = 0;
  // A blank row is an isolated vertex, and editors drop those at the end.
  for (VertexId v = 0; v < file.vertices && lines.next_even_if_blank(); ++v) {
    if (lines.size() < first || (lines.size() - first) % step != 0) throw InputError("a weight is missing");
    for (int i = first; i < lines.size(); i += step) {
      if (++entries > 2 * edges) throw InputError(fmt::format("there are more than the {} edges announced", edges));
      const VertexId w = whole_number(lines[i], "the vertex", 1, file.vertices) - 1;
      if (w == v) throw InputError("a vertex is its own neighbour; note that a blank row is an isolated vertex");
      file.entries.add(v, w, step == 2 ? lines[i + 1] : "", lines.number());
    }
    file.widest_row = std::max(file.widest_row, lines.size());
  }
  if (lines.next())
    throw InputError(
        fmt::format("there are more than {} rows; note that a blank row is an isolated vertex", file.vertices));
  if (entries != 2 * edges)
    throw InputError(fmt::format("{} edges need {} neighbours in all, and there are {}", edges, 2 * edges, entries));
  if (!file.entries.is_symmetric()) throw InputError("some edge is not listed alike at both its ends");
  return file;
}

}  // namespace

Likeness likeness_to_metis(std::string_view text) {
  Lines lines(text);
  if (Lines first(text); !first.next() || !is_number(first[0])) return Likeness::kNone;
  try {
    const int widest = parse_metis(lines).widest_row;
    if (widest < 2) return Likeness::kNone;
    return widest > 3 ? Likeness::kClear : Likeness::kAlsoAnEdgeList;
  } catch (const InputError&) {
    return Likeness::kNone;
  }
}

void read_metis(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Lines lines(text);
  const MetisFile file = lines.located([&] { return parse_metis(lines); });
  Builder builder(options);
  builder.add_numbered(file.vertices, 1);
  sink(file.entries.finish(builder));
}

}  // namespace uncross
