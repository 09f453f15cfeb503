// Lists of nodes and edges: GML, and JSON as networkx writes it.
#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <set>

#include "base/text.hpp"
#include "formats/writers/writers.hpp"

namespace uncross {
namespace {

bool has_parallels(const Graph& graph) {
  std::set<std::pair<VertexId, VertexId>> seen;
  return std::ranges::any_of(graph.edges,
                             [&](const Edge& edge) { return !seen.emplace(std::minmax(edge.u, edge.v)).second; });
}

// GML is ASCII.
std::string gml_string(std::string_view text) {
  std::string result;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t code = take_character(rest);
    const bool is_plain = code >= ' ' && code <= '~' && code != '"' && code != '&';
    result += is_plain ? std::string(1, static_cast<char>(code)) : fmt::format("&#{};", static_cast<int>(code));
  }
  return result;
}

}  // namespace

std::string as_gml(const Document& document) {
  std::string text =
      fmt::format("graph [\n  name \"{}\"\n  directed {:d}\n", gml_string(document.name), document.is_directed);
  if (has_parallels(document.graph)) text += "  multigraph 1\n";
  for (VertexId v = 0; v < document.graph.vertices; ++v)
    text += fmt::format("  node [ id {} label \"{}\" ]\n", v, gml_string(document.vertex_names[v]));
  const bool has_weights = document.has_weights();
  for (const Edge& edge : document.graph.edges) {
    const std::string weight = edge.crossable() ? weight_text(edge) : "+INF";
    text +=
        fmt::format("  edge [ source {} target {} {}]\n", edge.u, edge.v, has_weights ? "weight " + weight + " " : "");
  }
  return text + "]\n";
}

std::string as_node_link_json(const Document& document) {
  using Json = nlohmann::ordered_json;
  Json json{{"directed", document.is_directed},
            {"multigraph", has_parallels(document.graph)},
            {"graph", {{"name", document.name}}},
            {"nodes", Json::array()},
            {"edges", Json::array()}};
  for (const std::string& name : document.vertex_names) json["nodes"].push_back({{"id", name}});
  const bool has_weights = document.has_weights();
  for (const Edge& edge : document.graph.edges) {
    Json link{{"source", document.vertex_names[edge.u]}, {"target", document.vertex_names[edge.v]}};
    if (has_weights) link["weight"] = edge.crossable() ? Json(edge.weight) : Json("inf");
    json["edges"].push_back(std::move(link));
  }
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace uncross
