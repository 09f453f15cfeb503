#include "picture/render/styles.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "picture/layout/geometry.hpp"

namespace uncross {
namespace {

std::vector<Point> regular_polygon(int sides, double radius, double first_angle) {
  std::vector<Point> corners(sides);
  for (int i = 0; i < sides; ++i) corners[i] = radius * heading(first_angle + 2 * kPi * i / sides);
  return corners;
}

// Upwards is negative. Shapes that are not listed become circles.
std::vector<Point> corners_for(std::string_view shape) {
  if (is_one_of(shape, {"box", "rect", "rectangle", "square", "msquare", "record", "mrecord", "box3d", "note", "tab",
                        "folder", "component", "cylinder"}))
    return regular_polygon(4, 1.3, kPi / 4);
  if (is_one_of(shape, {"diamond", "mdiamond"})) return regular_polygon(4, 1.3, 0);
  if (is_one_of(shape, {"triangle", "invtriangle"}))
    return regular_polygon(3, 1.45, shape[0] == 't' ? -kPi / 2 : kPi / 2);
  if (is_one_of(shape, {"pentagon", "house"})) return regular_polygon(5, 1.15, -kPi / 2);
  if (shape == "hexagon") return regular_polygon(6, 1.1, 0);
  if (shape == "septagon") return regular_polygon(7, 1.1, -kPi / 2);
  if (shape.ends_with("octagon")) return regular_polygon(8, 1.05, kPi / 8);
  if (shape == "parallelogram") return {{-0.7, -0.8}, {1.2, -0.8}, {0.7, 0.8}, {-1.2, 0.8}};
  if (shape == "trapezium") return {{-0.7, -0.8}, {0.7, -0.8}, {1.2, 0.8}, {-1.2, 0.8}};
  if (shape != "star") return {};
  std::vector<Point> star = regular_polygon(10, 1.45, -kPi / 2);
  for (std::size_t i = 1; i < star.size(); i += 2) star[i] = 0.55 * star[i];
  return star;
}

Stroke with_pen(Stroke stroke, const AttributeList& list, int item) {
  const auto has = [&](const char* style) { return list.value(item, "style").find(style) != std::string_view::npos; };
  if (stroke.colour == kInk) stroke.colour = colour_named(list.value(item, "color")).value_or(kInk);
  const double pen = parse_number(list.value(item, "penwidth")).value_or(has("bold") ? 2 : 1);
  stroke.width *= pen > 0 ? std::clamp(pen, 0.3, 5.0) : 1;
  if (has("dashed")) stroke.dash = 4;
  if (has("dotted")) stroke.dash = 0.3;
  return stroke;
}

}  // namespace

bool has_style(const AttributeList& vertices, VertexId v) {
  const auto has = [&](const char* name) { return !vertices.value(v, name).empty(); };
  return vertices.value(v, "shape") != "point" && (has("shape") || has("color") || has("fillcolor"));
}

Mark mark_for(const AttributeList& vertices, VertexId v, bool holds_label) {
  const std::string shape = lower_case(vertices.value(v, "shape"));
  const Stroke pen = with_pen({kInk, kOutlineWidth}, vertices, v);
  if (!holds_label && !has_style(vertices, v)) return {pen.colour};
  const bool is_bare = holds_label && is_one_of(shape, {"none", "plain", "plaintext"});
  return {colour_named(vertices.value(v, "fillcolor")).value_or(kPaper), is_bare ? std::nullopt : std::optional(pen),
          corners_for(shape), shape == "doublecircle"};
}

Stroke styled(Stroke stroke, const AttributeList& edges, EdgeId e) {
  return edges[e].empty() ? stroke : with_pen(stroke, edges, e);
}

std::string label_in(const AttributeList& list, int item) {
  std::string text(list.value(item, list.value(item, "label").empty() ? "xlabel" : "label"));
  std::ranges::replace_if(text, is_space, ' ');
  return text;
}

}  // namespace uncross
