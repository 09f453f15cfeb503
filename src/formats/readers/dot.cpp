// The DOT language, parsed by Graphviz's cgraph.
#include <cgraph.h>

#include <algorithm>
#include <memory>
#include <mutex>
#include <utility>

#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/readers/dot_guard.hpp"
#include "formats/readers/dot_looks.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

// cgraph keeps the state of its parser in globals, and reports to a plain function.
std::mutex cgraph_mutex;
std::string cgraph_messages;

int keep_message(char* text) {
  constexpr std::size_t kEnough = 500;
  if (cgraph_messages.size() < kEnough) cgraph_messages += text;
  return 0;
}

std::string with_percent_signs(std::string text) {
  std::ranges::replace(text, kDotPercent, '%');
  return text;
}

std::string first_message() {
  std::string_view text = cgraph_messages;
  if (const std::size_t error = text.find("Error: "); error != std::string_view::npos) text.remove_prefix(error);
  text.remove_prefix(std::min(text.find(": ") + 2, text.size()));
  return printable(with_percent_signs(std::string(take_line(text))));
}

// Up to the next line end or closing brace. What the parser has read ahead is lost after an error, and from Graphviz 13
// on after each graph.
int next_dot_line(void* channel, char* buffer, int size) {
  std::string_view& rest = *static_cast<std::string_view*>(channel);
  const std::string_view room = rest.substr(0, size);
  const std::size_t length = room.copy(buffer, std::min(room.find_first_of("\n}"), room.size()) + 1);
  rest.remove_prefix(length);
  return static_cast<int>(length);
}

template <class Set>
void for_each_attribute(Agraph_t* graph, int kind, void* object, Set set) {
  for (Agsym_t* key = agnxtattr(graph, kind, nullptr); key != nullptr; key = agnxtattr(graph, kind, key))
    set(with_percent_signs(key->name), with_percent_signs(agxget(object, key)), aghtmlstr(agxget(object, key)) != 0);
}

void keep_look(AttributeList& list, int item, std::string_view name, std::string_view value, bool is_html,
               std::string_view own_name) {
  if (value.empty() || value == "\\N" || is_about_layout(name)) return;
  list.set(item, name, name.ends_with("label") ? plain_label(value, is_html, own_name) : value);
}

InputGraph dot_graph(Agraph_t* graph, const ReadOptions& options) {
  Builder builder(options);
  const auto vertex = [&](Agnode_t* node) { return builder.vertex(with_percent_signs(agnameof(node))); };
  std::vector<std::pair<std::uint64_t, Agedge_t*>> edges;
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    const VertexId v = vertex(node);
    for_each_attribute(graph, AGNODE, node, [&](std::string_view name, std::string_view value, bool is_html) {
      if (value != "\\N") builder.set_vertex_attribute(v, name, value);
      if (name == "pos" || name == "pin") builder.places().set(v, name, value);
      keep_look(builder.looks().vertices, v, name, value, is_html, builder.name(v));
    });
    settle_fill(builder.looks().vertices, v);
    for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge))
      edges.emplace_back(std::uint64_t{AGSEQ(edge)}, edge);
  }
  std::sort(edges.begin(), edges.end());
  for (const auto& [order, edge] : edges) {
    const VertexId u = vertex(agtail(edge));
    builder.add_edge(u, vertex(aghead(edge)));
    for_each_attribute(graph, AGEDGE, edge, [&](std::string_view name, std::string_view value, bool is_html) {
      builder.set_attribute(name, value);
      keep_look(builder.looks().edges, builder.edge_count() - 1, name, value, is_html, "");
    });
  }
  return builder.finish(agisdirected(graph) != 0 ? Directions::kDeclared : Directions::kDisclaimed);
}

std::vector<GraphOrError> dot_graphs(std::string_view text, const ReadOptions& options) {
  const std::scoped_lock lock(cgraph_mutex);
  Agiodisc_t input = AgIoDisc;
  input.afread = next_dot_line;
  Agdisc_t discipline = AgDefaultDisc;
  discipline.io = &input;
  const agusererrf earlier = agseterrf(keep_message);
#ifndef UNCROSS_CGRAPH_13  // from that release on, each call of agread has a lexer of its own
  agsetfile(nullptr);      // which a line such as # 1 "name" sets
  agreadline(1);
#endif
  std::vector<GraphOrError> graphs;
  for (bool more = true; more;) {
    cgraph_messages.clear();
    const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agread(&text, &discipline), agclose);
    const bool failed = cgraph_messages.find("Error: ") != std::string::npos;
    more = graph && !failed;
    if (failed) graphs.emplace_back(InputError("this is not valid DOT: " + first_message()));
    if (!more) continue;
    deliver([&](GraphOrError entry) { return graphs.push_back(std::move(entry)), true; },
            [&] { return dot_graph(graph.get(), options); });
    if (auto* read = std::get_if<InputGraph>(&graphs.back()); read != nullptr && !cgraph_messages.empty())
      read->notes.push_back("Graphviz warns: " + first_message());
  }
  agseterrf(earlier);
  return graphs;
}

}  // namespace

void read_dot(Source& source, const ReadOptions& options, const GraphSink& sink) {
  std::string text = source.whole();
  if (text.find('\n') == std::string::npos) std::ranges::replace(text, '\r', '\n');
  std::erase(text, '\r');
  prepare_dot(text);
  for (GraphOrError& graph : dot_graphs(text, options)) {
    if (!sink(std::move(graph))) return;
  }
}

}  // namespace uncross
