#include "picture/render/figure.hpp"

#include <algorithm>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "base/text.hpp"
#include "picture/layout/curves.hpp"
#include "picture/render/labels.hpp"
#include "picture/render/palette.hpp"
#include "picture/render/styles.hpp"

namespace uncross {
namespace {

constexpr double kShareOfLayout = 0.9;  // of the time; labels get the rest
constexpr double kDotRadius = 3;
constexpr double kStyledRadius = 5;
constexpr double kJunctionRadius = 1.8;
constexpr double kShareOfRoom = 0.6;  // that a vertex may fill

// Points per unit of the layout: enough for nearly all vertices to have their full size.
double scale_for(const Layout& layout, const std::vector<double>& radii, double least) {
  constexpr double kMostGrowth = 2.5;
  std::vector<double> needed{least};
  for (VertexId v = 0; v < size_of(radii); ++v) needed.push_back(1.25 * radii[v] / (kShareOfRoom * layout.room[v]));
  std::sort(needed.begin(), needed.end());
  return std::clamp(needed[needed.size() - 1 - needed.size() / 50], least, kMostGrowth * least);
}

Geometry scaled(const Layout& layout, const std::vector<double>& radii, double scale) {
  const auto on_page = [&](std::vector<Point> points) {
    for (Point& point : points) point = {scale * point.x, -scale * point.y};
    return points;
  };
  Geometry geometry{.positions = on_page(layout.positions), .crossings = on_page(layout.crossings)};
  for (VertexId v = 0; v < size_of(radii); ++v)
    geometry.radii.push_back(std::min(radii[v], kShareOfRoom * scale * layout.room[v]));
  for (const Curve& curve : layout.curves) {
    geometry.curves.push_back(on_page(curve));
    const std::vector<Point> line = on_page(flattened(curve));
    geometry.bends.emplace_back(line.begin() + 1, line.end() - 1);
  }
  geometry.decimals = std::clamp(static_cast<int>(std::ceil(-std::log10(scale * layout.clearance / 100))), 2, 15);
  return geometry;
}

// Its tip is where the curve enters the circle at its end.
Arrowhead arrowhead_of(const Curve& curve, double radius, Colour colour) {
  constexpr double kLength = 6;
  constexpr double kHalfWidth = 2.1;
  const std::vector<Point> line = flattened(curve);
  const auto at_distance = [&](double distance) {
    int i = size_of(line) - 2;
    while (i > 0 && norm(line[i] - line.back()) < distance) --i;
    const double near = norm(line[i + 1] - line.back());
    return between(line[i + 1], line[i],
                   std::clamp((distance - near) / (norm(line[i] - line.back()) - near), 0.0, 1.0));
  };
  const Point tip = at_distance(radius);
  const Point base = at_distance(radius + kLength);
  const Point side = kHalfWidth / kLength * left_of(tip - base);
  return {tip, base + side, base - side, colour};
}

void add_arrowheads(Figure& figure) {
  const Subject& shown = figure.subject;
  for (DartId dart = 0; dart < 2 * shown.own_edges; ++dart) {
    if (!shown.looks.has_arrow(edge_of(dart), !is_backward(dart))) continue;
    Curve curve = figure.geometry.curves[edge_of(dart)];
    if (is_backward(dart)) std::ranges::reverse(curve);
    const VertexId v = shown.graph.head(dart);
    const double radius = figure.geometry.radii[v] * (figure.marks[v].corners.empty() ? 1 : 1.1);
    figure.arrowheads.push_back(arrowhead_of(curve, radius, figure.strokes[edge_of(dart)].colour));
  }
}

// Those of the vertices come in their order. That of an edge lies on it, a little before its middle, where a crossing
// is less likely.
void finish_labels(Figure& figure, const std::vector<std::string>& texts) {
  const Looks& looks = figure.subject.looks;
  auto label = figure.labels.begin();
  for (VertexId v = 0; v < size_of(texts); ++v) {
    if (texts[v].empty()) continue;
    const Colour usual = !label->is_outside && is_dark(figure.marks[v].fill) ? kPaper : kInk;
    const Colour wanted = colour_named(looks.vertices.value(v, "fontcolor")).value_or(usual);
    label->colour = label->is_outside && !is_dark(wanted) ? kInk : wanted;
    ++label;
  }
  for (EdgeId e = 0; e < std::min(looks.edges.size(), figure.subject.own_edges); ++e) {
    const std::string text = shortened(label_in(looks.edges, e));
    if (text.empty()) continue;
    const std::vector<Point> line = flattened(figure.geometry.curves[e]);
    const double place = 0.45 * static_cast<double>(line.size() - 1);
    const auto before = static_cast<std::size_t>(place);
    figure.labels.push_back({text, between(line[before], line[before + 1], place - std::floor(place)), 0.85 * kFontSize,
                             true, colour_named(looks.edges.value(e, "fontcolor")).value_or(kInk)});
  }
}

Box extent_of(const Figure& figure) {
  const Geometry& geometry = figure.geometry;
  Box box;
  for (VertexId v = 0; v < size_of(geometry.radii); ++v)
    box.add(Box().add(geometry.positions[v]).grown(geometry.radii[v]));
  for (const Curve& curve : geometry.curves) {
    for (const Point point : curve) box.add(point);
  }
  for (const Label& label : figure.labels) box.add(box_of(label));
  for (const Key& key : figure.legend) box.add(key.from);
  return geometry.radii.empty() ? box.add(Point()) : box;
}

void add_legend(Figure& figure, const std::vector<std::pair<std::string, Stroke>>& entries) {
  constexpr double kLineHeight = 13;
  constexpr double kKeyLength = 22;
  const Box box = extent_of(figure);
  Point from{box.low.x, box.high.y + kLineHeight / 2};
  for (const auto& [text, stroke] : entries) {
    from.y += kLineHeight;
    figure.legend.push_back({from, from + Point{kKeyLength, 0}, stroke});
    Label& label = figure.labels.emplace_back(Label{shortened(text)});
    label.centre = from + Point{kKeyLength + 6 + box_of(label).size().x / 2, 0};
  }
}

void move_onto_page(Figure& figure) {
  constexpr double kMargin = 6;
  const Box box = extent_of(figure).grown(kMargin);
  const auto move = [&](auto&... points) { ((points = points - box.low), ...); };
  Geometry& geometry = figure.geometry;
  geometry.size = {std::ceil(box.size().x), std::ceil(box.size().y)};
  for (auto* lists : {&geometry.curves, &geometry.bends}) {
    for (std::vector<Point>& list : *lists) std::ranges::for_each(list, move);
  }
  std::ranges::for_each(geometry.positions, move);
  std::ranges::for_each(geometry.crossings, move);
  for (Label& label : figure.labels) move(label.centre);
  for (Arrowhead& head : figure.arrowheads) move(head.tip, head.left, head.right);
  for (Key& key : figure.legend) move(key.from, key.to);
}

}  // namespace

std::vector<Point> Figure::corners_of(VertexId v) const {
  std::vector<Point> corners = marks[v].corners;
  for (Point& corner : corners) corner = geometry.positions[v] + geometry.radii[v] * corner;
  return corners;
}

Figure figure_of(Subject subject, const FigureOptions& options) {
  Figure figure{.subject = std::move(subject)};
  const Subject& shown = figure.subject;
  const auto segments = static_cast<double>(shown.graph.edges.size() + shown.drawing.along.items().size());
  const Stop stop(options.time_limit - pace::kToWriteASegment * segments, options.interrupt);
  std::vector<bool> is_junction(shown.graph.vertices);
  for (VertexId v = 0; v < shown.graph.vertices; ++v)
    is_junction[v] = shown.origin[v] != v || (!shown.is_hyperedge.empty() && shown.is_hyperedge[v]);
  const Layout layout =
      shown.layout ? *shown.layout
                   : lay_out(shown.graph, shown.drawing,
                             {kShareOfLayout * stop.left(), options.interrupt, is_junction, shown.keeps_rotations});
  const auto crossings = std::ssize(layout.crossings);
  figure.caption = printable(shown.name) + ", drawn with " + counted(crossings, "crossing", "crossings");
  std::vector<std::string> texts(shown.graph.vertices);
  for (VertexId v = 0; v < shown.graph.vertices; ++v) {
    if (!options.labels || is_junction[v]) continue;
    const std::string label = label_in(shown.looks.vertices, v);
    texts[v] = shortened(label.empty() ? shown.labels[v] : label);
  }
  const LabelPlan plan = plan_labels(texts);
  std::vector<double> radii(shown.graph.vertices, plan.radius_around.value_or(kDotRadius));
  const Palette palette = palette_of(shown);
  for (VertexId v = 0; v < shown.graph.vertices; ++v) {
    if (!plan.radius_around && has_style(shown.looks.vertices, v)) radii[v] = kStyledRadius;
    if (is_junction[v]) radii[v] = kJunctionRadius;
    figure.marks.push_back(is_junction[v] ? Mark{palette.of_junctions[shown.origin[v]]}
                                          : mark_for(shown.looks.vertices, v, plan.radius_around.has_value()));
  }
  const double scale = scale_for(layout, radii, plan.least_scale);
  figure.geometry = scaled(layout, radii, scale);
  figure.strokes = palette.strokes;
  for (EdgeId e = 0; e < shown.own_edges; ++e) figure.strokes[e] = styled(figure.strokes[e], shown.looks.edges, e);
  figure.labels = place_labels(texts, plan, figure.geometry, stop);
  figure.is_rough = layout.is_rough || (!plan.radius_around && !figure.labels.empty() && stop.reached());
  if (options.labels) finish_labels(figure, texts);
  add_arrowheads(figure);
  constexpr double kMarkRadius = 3.5;
  figure.mark_radius = options.mark_crossings ? kMarkRadius : 0;
  add_legend(figure, palette.legend);
  move_onto_page(figure);
  return figure;
}

}  // namespace uncross
