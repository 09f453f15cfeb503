// GraphML, with coordinates both as plain data and in the extension that yEd reads.
#include <fmt/core.h>

#include "base/colour.hpp"
#include "base/text.hpp"
#include "formats/writers/writers.hpp"

namespace uncross {
namespace {

constexpr std::string_view kGeometryKeys = R"(  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="color" for="node" attr.name="color" attr.type="string"/>
  <key id="bends" for="edge" attr.name="bends" attr.type="string"/>
  <key id="shape" for="node" yfiles.type="nodegraphics"/>
  <key id="path" for="edge" yfiles.type="edgegraphics"/>
)";

// Empty if it is none.
std::string graphml_code(std::string_view colour) {
  const std::optional<Colour> known = colour_named(colour);
  return known ? fmt::format("#{:06X}", *known) : "";
}

std::string_view shape_in_yed(std::string_view shape) {
  if (is_one_of(shape, {"box", "rect", "rectangle", "square", "record"})) return "rectangle";
  if (shape == "trapezium") return "trapezoid";
  return is_one_of(shape, {"diamond", "triangle", "hexagon", "octagon", "parallelogram"}) ? shape : "ellipse";
}

std::string graphml_place(const Document& document, VertexId v) {
  const Geometry& geometry = *document.geometry;
  const auto look = [&](const char* name) { return document.looks.vertices.value(v, name); };
  const auto [x, y] = geometry.positions[v];
  const double radius = geometry.radii[v];
  const std::string label = xml_escaped(look("label").empty() ? document.vertex_names[v] : look("label"));
  const std::string fill = graphml_code(look("fillcolor"));
  const std::string border = graphml_code(look("color"));
  std::string text = fmt::format(
      R"(<data key="shape"><y:ShapeNode><y:Geometry x="{0}" y="{1}" width="{2}" height="{2}"/><y:Fill color="{3}"/>{4})"
      R"(<y:NodeLabel fontSize="9">{5}</y:NodeLabel><y:Shape type="{6}"/></y:ShapeNode></data>)",
      geometry.number(x - radius), geometry.number(y - radius), geometry.number(2 * radius),
      fill.empty() ? "#FFFFFF" : fill, border.empty() ? "" : fmt::format(R"(<y:BorderStyle color="{}"/>)", border),
      label, shape_in_yed(look("shape")));
  if (!look("label").empty()) text += fmt::format(R"(<data key="label">{}</data>)", label);
  if (!fill.empty()) text += fmt::format(R"(<data key="color">{}</data>)", fill);
  const auto position = [](const auto& left, const auto& top) {
    return fmt::format(R"(<data key="x">{}</data><data key="y">{}</data>)", left, top);
  };
  return text + (document.as_given.empty() ? position(geometry.number(x), geometry.number(y))
                                           : position(document.as_given[v].x, document.as_given[v].y));
}

std::string graphml_route(const Document& document, EdgeId e) {
  const Geometry& geometry = *document.geometry;
  const auto look = [&](const char* name) { return document.looks.edges.value(e, name); };
  const auto arrow = [&](bool at_head) { return document.looks.has_arrow(e, at_head) ? "standard" : "none"; };
  const std::string colour = graphml_code(look("color"));
  std::string looks = colour.empty() ? "" : fmt::format(R"(<y:LineStyle color="{}"/>)", colour);
  if (!look("label").empty()) looks += fmt::format("<y:EdgeLabel>{}</y:EdgeLabel>", xml_escaped(look("label")));
  std::string plain;
  std::string path;
  for (const Point bend : geometry.bends[e]) {
    plain += fmt::format("{}{} {}", plain.empty() ? "" : " ", geometry.number(bend.x), geometry.number(bend.y));
    path += fmt::format(R"(<y:Point x="{}" y="{}"/>)", geometry.number(bend.x), geometry.number(bend.y));
  }
  return fmt::format(
      R"(<data key="bends">{}</data><data key="path"><y:PolyLineEdge><y:Path sx="0" sy="0" tx="0" ty="0">{}</y:Path>)"
      R"(<y:Arrows source="{}" target="{}"/>{}</y:PolyLineEdge></data>)",
      plain, path, arrow(false), arrow(true), looks);
}

}  // namespace

std::string as_graphml(const Document& document) {
  const Geometry* const geometry = document.geometry;
  const bool has_weights = document.has_weights();
  std::string text =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"";
  text +=
      geometry == nullptr ? ">\n" : fmt::format(" xmlns:y=\"http://www.yworks.com/xml/graphml\">\n{}", kGeometryKeys);
  if (has_weights) text += "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n";
  text += fmt::format("  <graph id=\"{}\" edgedefault=\"{}directed\">\n", xml_escaped(document.name),
                      document.is_directed ? "" : "un");
  const auto id = [&](VertexId v) { return xml_escaped(document.vertex_names[v]); };
  for (VertexId v = 0; v < document.graph.vertices; ++v)
    text +=
        fmt::format("    <node id=\"{}\">{}</node>\n", id(v), geometry == nullptr ? "" : graphml_place(document, v));
  for (EdgeId e = 0; e < document.graph.edge_count(); ++e) {
    const Edge& edge = document.graph.edges[e];
    text += fmt::format(R"(    <edge source="{}" target="{}">)", id(edge.u), id(edge.v));
    if (has_weights)
      text += fmt::format(R"(<data key="weight">{}</data>)", edge.crossable() ? weight_text(edge) : "Infinity");
    if (geometry != nullptr) text += graphml_route(document, e);
    text += "</edge>\n";
  }
  return text + "  </graph>\n</graphml>\n";
}

}  // namespace uncross
