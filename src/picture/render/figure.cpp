#include "picture/render/figure.hpp"

#include <algorithm>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "base/text.hpp"
#include "picture/layout/curves.hpp"
#include "picture/render/labels.hpp"
#include "picture/render/palette.hpp"
#include "uncross/layout.hpp"

namespace uncross {
namespace {

constexpr double kShareOfLayout = 0.9;  // of the time; labels get the rest
constexpr double kDotRadius = 3;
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
Arrowhead arrowhead_of(const Curve& curve, double radius) {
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
  return {tip, base + side, base - side};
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

Figure figure_of(Subject subject, const FigureOptions& options) {
  Figure figure{.subject = std::move(subject)};
  const Subject& shown = figure.subject;
  const auto segments = static_cast<double>(shown.graph.edges.size() + shown.drawing.along.items().size());
  const Stop stop(options.time_limit - pace::kToWriteASegment * segments, options.interrupt);
  std::vector<bool> is_junction(shown.graph.vertices);
  for (VertexId v = 0; v < shown.graph.vertices; ++v)
    is_junction[v] = shown.origin[v] != v || (!shown.is_hyperedge.empty() && shown.is_hyperedge[v]);
  const Layout layout = lay_out(shown.graph, shown.drawing,
                                {kShareOfLayout * stop.left(), options.interrupt, is_junction, shown.is_directed});
  const auto crossings = std::ssize(layout.crossings);
  figure.caption = printable(shown.name) + ", drawn with " + counted(crossings, "crossing", "crossings");
  std::vector<std::string> texts(shown.graph.vertices);
  for (VertexId v = 0; v < shown.graph.vertices; ++v) {
    if (options.labels && !is_junction[v]) texts[v] = shortened(shown.labels[v]);
  }
  const LabelPlan plan = plan_labels(texts);
  std::vector<double> radii(shown.graph.vertices, plan.radius_around.value_or(kDotRadius));
  const Palette palette = palette_of(shown);
  for (VertexId v = 0; v < shown.graph.vertices; ++v) {
    if (is_junction[v]) radii[v] = kJunctionRadius;
    const Colour of_vertex = plan.radius_around ? kPaper : kInk;
    figure.fills.push_back(is_junction[v] ? palette.of_junctions[shown.origin[v]] : of_vertex);
  }
  const double scale = scale_for(layout, radii, plan.least_scale);
  figure.geometry = scaled(layout, radii, scale);
  figure.strokes = palette.strokes;
  figure.labels = place_labels(texts, plan, figure.geometry, stop);
  figure.is_rough = layout.is_rough || (!plan.radius_around && !figure.labels.empty() && stop.reached());
  for (EdgeId e = 0; e < shown.graph.edge_count() && shown.is_directed; ++e)
    figure.arrowheads.push_back(arrowhead_of(figure.geometry.curves[e], figure.geometry.radii[shown.graph.edges[e].v]));
  constexpr double kMarkRadius = 3.5;
  figure.mark_radius = options.mark_crossings ? kMarkRadius : 0;
  add_legend(figure, palette.legend);
  move_onto_page(figure);
  return figure;
}

}  // namespace uncross
