// GraphML, with coordinates both as plain data and in the extension that yEd reads.
#include <fmt/core.h>

#include "base/text.hpp"
#include "formats/writers/writers.hpp"

namespace uncross {
namespace {

constexpr std::string_view kGeometryKeys = R"(  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="bends" for="edge" attr.name="bends" attr.type="string"/>
  <key id="shape" for="node" yfiles.type="nodegraphics"/>
  <key id="path" for="edge" yfiles.type="edgegraphics"/>
)";

std::string graphml_place(const Geometry& geometry, VertexId v, const std::string& label) {
  const auto [x, y] = geometry.positions[v];
  const double radius = geometry.radii[v];
  return fmt::format(
      R"(<data key="shape"><y:ShapeNode><y:Geometry x="{2}" y="{3}" width="{4}" height="{4}"/><y:Fill color="#FFFFFF"/>)"
      R"(<y:NodeLabel fontSize="9">{5}</y:NodeLabel><y:Shape type="ellipse"/></y:ShapeNode></data>)"
      R"(<data key="x">{0}</data><data key="y">{1}</data>)",
      geometry.number(x), geometry.number(y), geometry.number(x - radius), geometry.number(y - radius),
      geometry.number(2 * radius), label);
}

std::string graphml_route(const Geometry& geometry, EdgeId e, bool is_directed) {
  std::string plain;
  std::string path;
  for (const Point bend : geometry.bends[e]) {
    plain += fmt::format("{}{} {}", plain.empty() ? "" : " ", geometry.number(bend.x), geometry.number(bend.y));
    path += fmt::format(R"(<y:Point x="{}" y="{}"/>)", geometry.number(bend.x), geometry.number(bend.y));
  }
  return fmt::format(
      R"(<data key="bends">{}</data><data key="path"><y:PolyLineEdge><y:Path sx="0" sy="0" tx="0" ty="0">{}</y:Path>)"
      R"(<y:Arrows source="none" target="{}"/></y:PolyLineEdge></data>)",
      plain, path, is_directed ? "standard" : "none");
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
    text += fmt::format("    <node id=\"{}\">{}</node>\n", id(v),
                        geometry == nullptr ? "" : graphml_place(*geometry, v, id(v)));
  for (EdgeId e = 0; e < document.graph.edge_count(); ++e) {
    const Edge& edge = document.graph.edges[e];
    text += fmt::format(R"(    <edge source="{}" target="{}">)", id(edge.u), id(edge.v));
    if (has_weights)
      text += fmt::format(R"(<data key="weight">{}</data>)", edge.crossable() ? weight_text(edge) : "Infinity");
    if (geometry != nullptr) text += graphml_route(*geometry, e, document.is_directed);
    text += "</edge>\n";
  }
  return text + "  </graph>\n</graphml>\n";
}

}  // namespace uncross
