// Nodes, a line #, and edges: the Trivial Graph Format, and that of the Rome graphs, whose edges are "id 0 u v".
#include <algorithm>
#include <unordered_set>

#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

bool is_divider(const Lines& lines) { return lines.size() == 1 && lines[0] == "#"; }

// A # with text after it is a comment.
bool next_tgf_row(Lines& lines) {
  while (lines.next()) {
    if (is_divider(lines) || !lines[0].starts_with('#')) return true;
  }
  return false;
}

bool has_divider(std::string_view text) {
  const auto ends_line = [&](std::size_t at) {
    at = text.find_first_not_of(" \t,;\"", at);
    return at == std::string_view::npos || text[at] == '\n' || text[at] == '\r';
  };
  for (std::size_t at = text.find('#', 1); at != std::string_view::npos; at = text.find('#', at + 1)) {
    if (ends_line(at + 1)) return true;
  }
  return false;
}

bool is_rome_edge(const Lines& lines) { return lines.size() == 4 && lines[1] == "0"; }

// Whether the first row starts with a word, and the other nodes' rows with numbers.
bool may_have_title(Lines lines) {
  if (!next_tgf_row(lines) || is_divider(lines) || is_number(lines[0])) return false;
  int nodes = 0;
  for (; next_tgf_row(lines) && !is_divider(lines); ++nodes) {
    if (!is_number(lines[0])) return false;
  }
  return nodes > 1;
}

void add_tgf_edge(const Lines& lines, bool is_rome, Builder& builder) {
  if (is_rome ? lines.size() != 4 : lines.size() < 2)
    throw InputError(is_rome ? "expected an edge: its number, 0 and its two ends" : "expected an edge: its two ends");
  const VertexId u = builder.declared(lines[is_rome ? 2 : 0], "source");
  builder.add_edge(u, builder.declared(lines[is_rome ? 3 : 1], "target"));
  if (lines.size() == 3 && is_number(lines[2])) builder.set_value(lines[2]);
}

InputGraph parse_tgf(Lines& lines, bool is_rome, const ReadOptions& options) {
  const bool is_in_doubt = !is_rome && !options.header && may_have_title(lines);
  if (is_in_doubt || options.header == true) next_tgf_row(lines);
  if (is_in_doubt)
    throw InputError("this row looks like a title; add --header yes to skip it, or --header no if it is a node");
  Builder builder(options);
  while (next_tgf_row(lines) && !is_divider(lines)) {
    if (is_rome && !is_number(lines[0])) continue;  // a title
    const VertexId v = builder.declare(lines[0]);
    if (!is_rome) builder.set_label(v, lines.from(1));
  }
  if (!is_divider(lines)) throw InputError("the line # between the nodes and the edges is missing");
  while (next_tgf_row(lines)) add_tgf_edge(lines, is_rome, builder);
  return builder.finish();
}

}  // namespace

bool looks_like_rome(std::string_view text) {
  if (!has_divider(text)) return false;
  Lines lines(text, "%");
  int nodes = 0;
  for (; next_tgf_row(lines) && !is_divider(lines); nodes += is_number(lines[0]) ? 1 : 0) {
    if (is_number(lines[0]) && (lines.size() != 2 || lines[1] != "0")) return false;
  }
  return nodes > 0 && next_tgf_row(lines) && is_rome_edge(lines);
}

Likeness likeness_to_tgf(std::string_view text) {
  if (!has_divider(text)) return Likeness::kNone;
  Lines lines(text, "%");
  std::unordered_set<std::string_view> ids;
  std::vector<std::string_view> labels;
  bool fits_edge_list = true;
  const auto look = [&] {
    fits_edge_list = fits_edge_list && (lines.size() < 3 || (lines.size() == 3 && is_number(lines[2])));
  };
  while (next_tgf_row(lines) && !is_divider(lines)) {
    if (!ids.insert(lines[0]).second) return Likeness::kNone;
    if (lines.size() > 1) labels.push_back(lines[1] == lines[0] ? "" : lines[1]);
    look();
  }
  int edges = 0;
  for (; next_tgf_row(lines); ++edges) {
    if (!ids.contains(lines[0]) || !ids.contains(lines[1])) return Likeness::kNone;
    look();
  }
  if (edges == 0) return Likeness::kNone;
  if (!fits_edge_list) return Likeness::kClear;
  // Without labels, both readings give the same graph.
  const bool has_edges_above = std::ranges::any_of(labels, [&](auto label) { return ids.contains(label); });
  return labels.empty() || has_edges_above ? Likeness::kNone : Likeness::kAlsoAnEdgeList;
}

void read_tgf(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Lines lines(text, "%");
  sink(lines.located([&] { return parse_tgf(lines, false, options); }));
}

void read_rome(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Lines lines(text, "%");
  sink(lines.located([&] { return parse_tgf(lines, true, options); }));
}

}  // namespace uncross
