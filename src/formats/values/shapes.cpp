// Works out which shape nested data has.
#include "formats/values/shapes.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/text.hpp"
#include "formats/builder.hpp"

namespace uncross {
namespace {

constexpr const char* kNoShape =
    R"(there is no graph in it: expected "nodes" and "links" or "edges", a list of pairs, or a map from vertices to neighbours)";

InputGraph graph_of_answer(const Value& answer, const Value& names, const Value& edges, const ReadOptions& options) {
  Builder builder(options);
  builder.add_numbered(names.size(), 0);
  for_each_item(names, "name", [&](const Value& name, VertexId v) { builder.set_label(v, name.name()); });
  const Value* weights = answer.member({"weights"});
  for_each_item(edges, "edge", [&](const Value& edge, EdgeId e) {
    if (!edge.is_sequence() || edge.size() != 2) throw InputError("expected two indices");
    const VertexId u = whole_number(edge.at(0).text, "the index", 0, names.size() - 1);
    builder.add_edge(u, whole_number(edge.at(1).text, "the index", 0, names.size() - 1));
    if (weights != nullptr && e < weights->size()) builder.set_attribute("weight", weights->at(e).text);
  });
  InputGraph result = builder.finish();
  if (answer.member({"uncrossable"}) != nullptr)
    result.notes.emplace_back("the answer's uncrossable edges were read as ordinary ones");
  return result;
}

// networkx's adjacency_data, or nodes that each list their neighbours.
InputGraph graph_of_listing_nodes(const Value& nodes, const Value* lists, const ReadOptions& options) {
  if (lists != nullptr && lists->size() != nodes.size())
    throw InputError("there is not one adjacency list for each node");
  Value map{Value::Kind::kMap};
  for_each_item(nodes, "node", [&](const Value& node, int index) {
    const Value* id = node.is_map() ? node.member({"id", "key", "name"}) : &node;
    const Value* list = lists != nullptr ? &lists->at(index) : node.member({"neighbors", "neighbours", "adjacencies"});
    if (id == nullptr || list == nullptr)
      throw InputError("expected an id and a list of neighbours, or \"edges\" beside the nodes");
    map.items.insert(map.items.end(), {*id, *list});
  });
  return graph_of_map(nullptr, map, options);
}

// Whether a value of the map names one of its keys. Otherwise the keys are the names of edges.
bool lists_its_keys(const Value& map, const Value* nodes) {
  std::unordered_set<std::string_view> keys;
  for (int i = 0; i < map.size(); ++i) keys.insert(map.key(i).text);
  for (int i = 0; i < map.size(); ++i) {
    const Value& value = map.at(i);
    if (is_link(value)) return false;
    if (!value.is_flat() || value.size() < 2 || value.size() > 3) return true;
  }
  const auto is_key = [&](const Value& item) { return keys.contains(item.text); };
  const bool may_be =
      std::ranges::any_of(map.items, [&](const Value& value) { return std::ranges::any_of(value.items, is_key); }) ||
      (nodes != nullptr && std::ranges::any_of(nodes->items, is_key));
  if (may_be && map.size() > 0 && is_number(map.key(0).text))
    throw InputError(
        "the keys of the edges may be their numbers or their first vertices; make the edges a list of pairs");
  return may_be;
}

InputGraph graph_of_edges(const Value& graph, const Value* nodes, const Value& links, const ReadOptions& options) {
  const bool has_links = links.size() == 0 || (is_link(links.at(0)) && options.ends.empty());
  if (std::optional<InputGraph> table = has_links ? std::nullopt : graph_of_frame(links, options)) {
    if (nodes != nullptr && nodes->size() != table->graph.vertices)
      table->notes.emplace_back("the list of nodes was ignored, since the edges are a table");
    return std::move(*table);
  }
  if (links.is_map() && !has_links && lists_its_keys(links, nodes))
    return graph_of_map(nodes != nullptr && nodes->is_flat() ? nodes : nullptr, links, options);
  const Value* directed = graph.member({"directed"});
  if (directed == nullptr && nodes == nullptr && links.is_sequence()) return graph_of_rows(links, options);
  if (options.hypergraph && options.weights.empty() && links.is_sequence() &&
      std::ranges::any_of(links.items, [](const Value& link) { return link.is_flat() && link.size() != 2; }))
    return graph_of_rows(links, options);
  if (directed == nullptr) return graph_of_links(nodes, links, Directions::kAsWritten, options);
  return graph_of_links(nodes, links, directed->text == "true" ? Directions::kDeclared : Directions::kDisclaimed,
                        options);
}

// In a map to neighbours, a vertex may well be called "E" or "edges".
const Value* structured(const Value* list) {
  return list != nullptr && !list->is_scalar() && !(list->is_flat() && list->size() > 0) ? list : nullptr;
}

std::optional<InputGraph> graph_of_members(const Value& graph, const ReadOptions& options) {
  const Value* nodes = graph.member({"nodes", "vertices", "Nodes", "Vertices"});
  if (nodes != nullptr && nodes->is_scalar()) nodes = nullptr;  // their number
  if (const Value* links =
          structured(graph.member({"links", "edges", "Links", "Edges", "arcs", "edge_list", "edgelist"})))
    return graph_of_edges(graph, nodes, *links, options);
  if (const Value* links = structured(graph.member({"E"}));
      links != nullptr && links->is_sequence() && graph.size() <= 2 && links->size() > 0 &&
      graph.member({"V"}) != nullptr && graph.member({"V"})->is_flat())
    return graph_of_edges(graph, graph.member({"V"}), *links, options);
  const Value* lists = structured(graph.member({"adjacency", "adjacency_list", "adjacencyList", "adjlist", "adj"}));
  if (lists != nullptr && nodes != nullptr && lists->is_sequence() && lists->size() > 0 &&
      structured(&lists->at(0)) != nullptr)
    return graph_of_listing_nodes(*nodes, lists, options);
  if (lists == nullptr)
    lists = structured(graph.member({"edge_index", "matrix", "adjacency_matrix", "adjacencyMatrix"}));
  if (lists != nullptr && lists->size() > 0) return graph_in(*lists, options);
  if (structured(nodes) != nullptr) return graph_of_listing_nodes(*nodes, nullptr, options);
  return std::nullopt;
}

// Cytoscape may have its nodes and edges in one list.
InputGraph graph_of_elements(const Value& elements, const ReadOptions& options) {
  Value nodes{Value::Kind::kList};
  Value links{Value::Kind::kList};
  for (const Value& element : elements.items) (is_link(element) ? links : nodes).items.push_back(element);
  return graph_of_links(&nodes, links, Directions::kAsWritten, options);
}

InputGraph graph_of_list(const Value& list, const ReadOptions& options) {
  if (list.size() > 0 && list.is_flat())
    throw InputError("there is no graph in it: expected a list of pairs, not of single values");
  if (list.size() == 0 || !list.at(0).is_map()) return graph_of_rows(list, options);
  const auto links = std::ranges::count_if(list.items, is_link);
  if (links > 0 && links < list.size() && &unwrapped(list.at(0)) != &list.at(0))
    return graph_of_elements(list, options);
  if (links > 0 && options.ends.empty()) return graph_of_links(nullptr, list, Directions::kAsWritten, options);
  if (std::optional<InputGraph> table = graph_of_frame(list, options)) return std::move(*table);
  return graph_of_listing_nodes(list, nullptr, options);
}

}  // namespace

InputGraph graph_in(const Value& data, const ReadOptions& options) {
  if (data.is_sequence()) return graph_of_list(data, options);
  if (!data.is_map() || data.size() == 0) throw InputError(kNoShape);
  if (const Value* names = data.member({"vertex_names"}), *edges = data.member({"edge_list"});
      names != nullptr && edges != nullptr)
    return graph_of_answer(data, *names, *edges, options);
  for (const Value* graph : {&data, data.member({"elements"}), data.member({"graph"}), data.member({"data"})}) {
    if (graph == nullptr || !graph->is_map()) continue;
    if (std::optional<InputGraph> found = graph_of_members(*graph, options)) return std::move(*found);
  }
  if (std::optional<InputGraph> table = graph_of_frame(data, options)) return std::move(*table);
  if (const Value* inner = structured(data.member({"elements", "graph", "data"}));
      inner != nullptr && inner->size() > 0)
    return graph_in(*inner, options);
  if (options.format == "hyperedges") return graph_of_rows(data, options);
  if (data.member({"nodes", "vertices", "children", "edges", "links"}) != nullptr || data.at(0).is_scalar())
    throw InputError(kNoShape);
  if (options.hypergraph && options.format != "adjlist")
    throw InputError("this map may list hyperedges or neighbours; add --format hyperedges or --format adjlist");
  if (data.size() == 1 && data.at(0).size() > 0 && !data.at(0).at(0).items.empty())  // such as {"my edges": [[1, 2]]}
    return graph_in(data.at(0), options);
  return graph_of_map(nullptr, data, options);
}

}  // namespace uncross
