#include "uncross/layout.hpp"

#include <numeric>
#include <optional>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "picture/layout/arrange.hpp"
#include "picture/layout/curves.hpp"
#include "picture/layout/outer_face.hpp"
#include "picture/layout/relax.hpp"
#include "picture/layout/start.hpp"
#include "picture/layout/straighten.hpp"

namespace uncross {
namespace {

// Work is counted, so that equal inputs give equal layouts.
struct Effort {
  explicit Effort(int segments)
      : outer_faces(std::clamp(700 / (segments + 1), 1, 12)), steps(std::clamp(600'000 / (segments + 1), 6, 100)) {}

  int outer_faces;
  int steps;
};

Sketch best_coarse_sketch(const Skeleton& skeleton, bool keep_rotations, const Effort& effort, const Stop& stop) {
  constexpr double kTolerance = 1e-3;
  const OuterFaces faces(skeleton, keep_rotations);
  std::optional<Sketch> best;
  double least = kFar;
  for (const DartId outside : faces.candidates(effort.outer_faces)) {
    if (best && stop.reached()) break;
    Sketch sketch = coarse_sketch(faces.with_outside(outside));
    place_first(sketch, outside, stop);
    if (const double energy = relax(sketch, best ? effort.steps / 4 : effort.steps, kTolerance, stop);
        !best || energy < least) {
      least = energy;
      best = std::move(sketch);
    }
  }
  return std::move(*best);
}

Layout lay_out_component(const Skeleton& skeleton, bool keep_rotations, const Effort& effort, const Stop& stop) {
  constexpr double kLongestPiece = 0.9;
  const double tolerance = 2e-6 * std::min(skeleton.graph.edge_count(), 100);
  Sketch sketch = best_coarse_sketch(skeleton, keep_rotations, effort, stop);
  for (const double sag : {0.0, 0.04, 0.06}) {
    if (stop.reached()) break;
    sketch = refined(sketch, kLongestPiece);
    tighten(sketch, sag);
    relax(sketch, effort.steps / 3, tolerance, stop);
  }
  snap_taut_edges(sketch);
  turn_upright(sketch.at, sketch.skeleton.roles);
  return smoothed(sketch);
}

Box bounds_of(const Layout& layout) {
  Box box;
  for (const Point position : layout.positions) box.add(position);
  for (const Curve& curve : layout.curves) {
    for (const Point point : curve) box.add(point);
  }
  return box;
}

struct Component {
  Subgraph subgraph;  // of the skeleton
  Layout layout;
};

// In the result, the positions and room of the crossings follow those of the vertices.
Layout assembled(std::vector<Component> components, const Skeleton& skeleton) {
  std::vector<EdgeId> owner{0};
  for (EdgeId segment = 0; segment < skeleton.graph.edge_count(); ++segment)
    owner.push_back(owner.back() + (skeleton.ends_edge(segment) ? 1 : 0));
  std::vector<Box> boxes(components.size());
  std::transform(components.begin(), components.end(), boxes.begin(),
                 [](const Component& part) { return bounds_of(part.layout); });
  const std::vector<Point> shifts = pack(boxes);
  Layout whole{std::vector<Point>(skeleton.graph.vertices), std::vector<double>(skeleton.graph.vertices),
               std::vector<Curve>(owner.back())};
  for (int i = 0; i < size_of(components); ++i) {
    auto& [subgraph, part] = components[i];
    for (VertexId node = 0; node < size_of(part.positions); ++node) {
      whole.positions[subgraph.vertex_in_parent[node]] = part.positions[node] + shifts[i];
      whole.room[subgraph.vertex_in_parent[node]] = part.room[node];
    }
    auto curve = part.curves.begin();
    for (const EdgeId segment : subgraph.edge_in_parent) {
      if (!skeleton.ends_edge(segment)) continue;
      for (const Point point : *curve++) whole.curves[owner[segment]].push_back(point + shifts[i]);
    }
    whole.clearance = std::min(whole.clearance, part.clearance);
  }
  return whole;
}

}  // namespace

Layout lay_out(const Graph& graph, const Drawing& drawing, const LayoutOptions& options) {
  require_layout_size(graph, drawing.along);
  const auto size = static_cast<double>(graph.edges.size() + drawing.along.items().size());
  const Stop stop(options.time_limit - pace::kToPlaceASegment * size, options.interrupt);
  const Skeleton skeleton = skeleton_of(graph, drawing, options.small);
  const Effort effort(skeleton.graph.edge_count());
  const Lists segments = components_of(skeleton.graph);
  SubgraphMaker maker(skeleton.graph);
  std::vector<Component> components;
  std::vector<int> order(segments.size());  // small ones first, or a large one might leave them no time
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return segments.length(a) < segments.length(b); });
  for (const int i : order) {
    Subgraph subgraph = maker.make(segments[i]);
    Layout part = lay_out_component(restricted(skeleton, subgraph), options.keep_rotations, effort, stop);
    components.push_back({std::move(subgraph), std::move(part)});
  }
  const Lists around = darts_by_tail(graph);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (around.length(v) == 0) components.push_back({{.vertex_in_parent = {v}}, {.positions = {Point()}, .room = {1}}});
  }
  Layout layout = assembled(std::move(components), skeleton);
  layout.crossings.assign(layout.positions.begin() + graph.vertices, layout.positions.end());
  layout.positions.resize(graph.vertices);
  layout.room.resize(graph.vertices);
  layout.is_rough = segments.size() > 0 && stop.reached();
  return layout;
}

}  // namespace uncross
