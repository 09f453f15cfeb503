// The DOT language. With coordinates, `neato -n2` draws it as it is.
#include <fmt/core.h>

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

std::string dot_list(const std::string& attributes) {
  return attributes.empty() ? ";\n" : " [" + attributes.substr(1) + "];\n";
}

std::string dot_node(const Document& document, VertexId v) {
  constexpr double kPointsPerInch = 72;
  constexpr double kRadiusForText = 6;
  const std::string& name = document.vertex_names[v];
  std::string attributes;
  const Geometry* const geometry = document.geometry;
  if (geometry != nullptr) {
    attributes = fmt::format(" pos=\"{}\" width={:.4f}", geometry->pair(geometry->upright(geometry->positions[v])),
                             2 * geometry->radii[v] / kPointsPerInch);
  }
  if (geometry != nullptr && geometry->radii[v] < kRadiusForText) {
    attributes += fmt::format(" shape=point xlabel=\"{}\"", dot_label(name));
  } else if (dot_label(name) != name) {
    attributes += fmt::format(" label=\"{}\"", dot_label(name));
  }
  return "  " + dot_id(name) + dot_list(attributes);
}

}  // namespace

std::string as_dot(const Document& document) {
  const Geometry* const geometry = document.geometry;
  std::string text = fmt::format("{} {} {{\n", document.is_directed ? "digraph" : "graph", dot_id(document.name));
  if (geometry != nullptr) {
    text +=
        "  graph [outputorder=edgesfirst];\n"
        "  node [shape=circle fixedsize=true style=filled fillcolor=white fontname=Helvetica fontsize=9];\n";
  }
  for (VertexId v = 0; v < document.graph.vertices; ++v) text += dot_node(document, v);
  for (EdgeId e = 0; e < document.graph.edge_count(); ++e) {
    const Edge& edge = document.graph.edges[e];
    std::string attributes = edge.weight == 1 ? "" : " weight=" + weight_text(edge);
    if (geometry != nullptr) {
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
