#include "formats/readers/graphml_looks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/readers/xml.hpp"

namespace uncross {
namespace {

// Under the first of these names that it has.
std::string_view graphml_value(const GraphmlValues& values, std::initializer_list<std::string_view> names) {
  for (const std::string_view wanted : names) {
    for (const auto& [name, value] : values) {
      if (equal_ignoring_case(name, wanted) && !trimmed(value).empty()) return trimmed(value);
    }
  }
  return {};
}

std::string graphml_colour(const GraphmlValues& values) {
  std::string code = "#";
  for (const char* const part : {"r", "g", "b"}) {
    const double share = parse_number(graphml_value(values, {part})).value_or(-1);
    if (!(share >= 0 && share <= 255))
      return std::string(graphml_value(values, {"fillcolor", "fill", "color", "colour"}));
    code += fmt::format("{:02x}", static_cast<int>(share));
  }
  return code;
}

// The elements that yEd puts into the data of a node or an edge, two levels down.
template <class Visit>
void for_each_yed_element(pugi::xml_node owner, Visit visit) {
  for (const pugi::xml_node data : owner) {
    for (const pugi::xml_node realizer : tag_of(data) == "data" ? data : pugi::xml_node()) {
      for (const pugi::xml_node element : realizer) visit(tag_of(element), element);
    }
  }
}

std::string_view shape_in_dot(std::string_view shape) {
  if (is_one_of(shape, {"rectangle", "roundrectangle", "rectangle3d"})) return "box";
  return shape == "trapezoid" ? "trapezium" : shape;
}

}  // namespace

void read_node_looks(pugi::xml_node node, const GraphmlValues& values, VertexId v, Builder& builder) {
  AttributeList& looks = builder.looks().vertices;
  for_each_yed_element(node, [&](std::string_view tag, pugi::xml_node element) {
    if (tag == "NodeLabel") looks.add(v, {{"label", std::string(trimmed(element.text().get()))}});
    if (tag == "Fill" && !element.attribute("transparent").as_bool())
      looks.set(v, "fillcolor", element.attribute("color").value());
    if (tag == "BorderStyle") looks.set(v, "color", element.attribute("color").value());
    if (tag == "Shape") looks.set(v, "shape", shape_in_dot(element.attribute("type").value()));
    if (tag != "Geometry") return;
    const auto middle = [&](const char* start, const char* size) {
      return element.attribute(start).as_double() + element.attribute(size).as_double() / 2;
    };
    builder.places().set(v, "drawn", fmt::format("{},{}", middle("x", "width"), middle("y", "height")));
  });
  if (values.empty()) return;
  looks.set(v, "label", graphml_value(values, {"label"}));
  looks.set(v, "fillcolor", graphml_colour(values));
  looks.set(v, "shape", shape_in_dot(graphml_value(values, {"shape"})));
  const std::string_view x = graphml_value(values, {"x"});
  const std::string_view y = graphml_value(values, {"y"});
  builder.places().set(
      v, "pos", x.empty() && y.empty() ? std::string(graphml_value(values, {"pos"})) : fmt::format("{},{}", x, y));
  builder.places().set(v, "pin", graphml_value(values, {"pin", "pinned", "fixed"}));
}

void read_edge_looks(pugi::xml_node edge, const GraphmlValues& values, Builder& builder) {
  AttributeList& looks = builder.looks().edges;
  const EdgeId e = builder.edge_count() - 1;
  for_each_yed_element(edge, [&](std::string_view tag, pugi::xml_node element) {
    const auto says = [&](const char* name) { return std::string_view(element.attribute(name).as_string("none")); };
    if (tag == "EdgeLabel") looks.add(e, {{"label", std::string(trimmed(element.text().get()))}});
    if (tag == "LineStyle") looks.set(e, "color", element.attribute("color").value());
    if (tag == "LineStyle" && is_one_of(says("type"), {"dashed", "dotted"})) looks.set(e, "style", says("type"));
    if (tag != "Arrows") return;
    const bool at_head = says("target") != "none";
    looks.set(e, "dir", says("source") == "none" ? (at_head ? "forward" : "none") : (at_head ? "both" : "back"));
  });
  if (values.empty()) return;
  looks.set(e, "label", graphml_value(values, {"label", "edge label", "edgelabel"}));
  looks.set(e, "color", graphml_colour(values));
  looks.set(e, "style", graphml_value(values, {"style"}));
}

}  // namespace uncross
