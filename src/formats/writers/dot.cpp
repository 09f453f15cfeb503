// The DOT language. With coordinates, `neato -n2` draws it as it is, and `neato -n` if its edges are straight.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/writers/writers.hpp"

namespace uncross {
namespace {

// DOT has no way to write one backslash before a quote, so those are doubled.
std::string dot_id(std::string_view name) {
  std::string id = "\"";
  const auto close_backslashes = [&] { id.append(id.size() - 1 - id.find_last_not_of('\\'), '\\'); };
  for (const char c : printable(name)) {
    if (c == '"') close_backslashes();
    id += c == '"' ? "\\\"" : std::string(1, c);
  }
  close_backslashes();
  return id + '"';
}

// A label obeys backslashes and entities, which a name does not.
std::string dot_label(std::string_view name) {
  std::string label;
  for (const char c : printable(name)) {
    if (c == '\\' || c == '"') label += '\\';
    label += c == '&' ? "&amp;" : std::string(1, c);
  }
  return label;
}

std::string dot_lines(std::string_view text) {
  std::string label = dot_label(take_line(text));
  while (!text.empty()) label += "\\n" + dot_label(take_line(text));
  return '"' + label + '"';
}

std::string dot_attributes(const Attributes& attributes) {
  std::string text;
  for (const auto& [name, value] : attributes) {
    const bool is_word = std::ranges::all_of(name, [](char c) { return c >= 'a' && c <= 'z'; }) &&
                         !is_one_of(name, {"", "node", "edge", "graph", "digraph", "subgraph", "strict"});
    text += fmt::format(" {}={}", is_word ? name : dot_id(name),
                        name.ends_with("label") ? dot_lines(value) : dot_id(value));
  }
  return text;
}

std::string dot_list(const std::string& attributes) {
  return attributes.empty() ? ";\n" : " [" + attributes.substr(1) + "];\n";
}

std::string dot_node(const Document& document, VertexId v) {
  constexpr double kPointsPerInch = 72;
  constexpr double kRadiusForText = 6;
  const std::string& name = document.vertex_names[v];
  Attributes looks = document.looks.vertices[v];
  std::string attributes;
  const Geometry* const geometry = document.geometry;
  if (geometry != nullptr) {
    const std::string position = document.as_given.empty()
                                     ? geometry->pair(geometry->upright(geometry->positions[v]))
                                     : fmt::format("{},{}", document.as_given[v].x, document.as_given[v].y);
    attributes = fmt::format(" pos=\"{}\" width={:.4f}", position, 2 * geometry->radii[v] / kPointsPerInch);
    if (looks.contains("shape")) attributes += fmt::format(" height={:.4f}", 2 * geometry->radii[v] / kPointsPerInch);
    if (looks.contains("style") && looks["style"].find("filled") == std::string::npos) looks["style"] += ",filled";
  }
  if (geometry != nullptr && geometry->radii[v] < kRadiusForText) {
    attributes += looks.contains("shape") || looks.contains("fillcolor") ? " label=\"\"" : " shape=point";
    looks.emplace("xlabel", looks.contains("label") ? looks["label"] : name);
    looks.erase("label");
  } else if (dot_label(name) != name) {
    looks.emplace("label", name);
  }
  attributes += dot_attributes(looks);
  return "  " + dot_id(name) + dot_list(attributes);
}

}  // namespace

std::string as_dot(const Document& document) {
  const Geometry* const geometry = document.geometry;
  std::string text = fmt::format("{} {} {{\n", document.is_directed ? "digraph" : "graph", dot_id(document.name));
  if (geometry != nullptr) {
    text +=
        "  graph [outputorder=edgesfirst];\n"
        "  node [shape=circle fixedsize=true style=filled fillcolor=white fontname=Helvetica fontsize=9];\n"
        "  edge [arrowsize=0.5 fontname=Helvetica fontsize=8];\n";
  }
  if (!document.as_given.empty()) text += fmt::format("  graph [scale=\"{:.6g}\"];\n", document.points_per_unit);
  for (VertexId v = 0; v < document.graph.vertices; ++v) text += dot_node(document, v);
  for (EdgeId e = 0; e < document.graph.edge_count(); ++e) {
    const Edge& edge = document.graph.edges[e];
    std::string attributes = edge.weight == 1 ? "" : " weight=" + weight_text(edge);
    attributes += dot_attributes(document.looks.edges[e]);
    if (geometry != nullptr && !document.is_straight) {
      std::string spline;
      for (const Point point : geometry->curves[e]) spline += " " + geometry->pair(geometry->upright(point));
      attributes += " pos=\"" + spline.substr(1) + '"';
    }
    text += fmt::format("  {} {} {}{}", dot_id(document.vertex_names[edge.u]), document.is_directed ? "->" : "--",
                        dot_id(document.vertex_names[edge.v]), dot_list(attributes));
  }
  return text + "}\n";
}

}  // namespace uncross
