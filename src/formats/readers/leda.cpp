// The native graph format of LEDA.
#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

std::string_view leda_label(std::string_view line) {
  const std::size_t open = line.find("|{");
  const std::size_t close = line.rfind("}|");
  if (open == std::string_view::npos || close == std::string_view::npos || close < open + 2)
    throw InputError("expected a label between |{ and }|");
  return line.substr(open + 2, close - open - 2);
}

InputGraph parse_leda(Lines& lines, const ReadOptions& options) {
  do lines.require_next("the line LEDA.GRAPH");
  while (!is_one_of(lines[0], {"leda.graph"}));
  // The two types may be left blank, and old versions do not give the direction.
  do lines.require_next("the number of vertices");
  while (!is_number(lines[0]));
  const bool is_undirected = lines[0] == "-2";
  if (is_undirected || lines[0] == "-1") lines.require_next("the number of vertices");
  const int vertices = whole_number(lines[0], "the number of vertices", 0, kMaxInputSize);
  Builder builder(options);
  builder.add_numbered(vertices, 1);
  for (VertexId v = 0; v < vertices; ++v) {
    lines.require_next("its last vertex");
    builder.set_label(v, leda_label(lines.text()));
  }
  lines.require_next("the number of edges");
  for (int left = whole_number(lines[0], "the number of edges", 0, kMaxInputSize); left > 0; --left) {
    lines.require_next("its last edge");
    const VertexId u = whole_number(lines[0], "the vertex", 1, vertices) - 1;
    builder.add_edge(u, whole_number(lines[1], "the vertex", 1, vertices) - 1);
    const std::string_view label = lines.size() > 3 ? leda_label(lines.text()) : "";
    if (is_number(label)) builder.set_value(label);
  }
  if (lines.next()) throw InputError("there are more edges than announced");
  return builder.finish(is_undirected ? Directions::kDisclaimed : Directions::kDeclared);
}

}  // namespace

void read_leda(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Lines lines(text);
  sink(lines.located([&] { return parse_leda(lines, options); }));
}

}  // namespace uncross
