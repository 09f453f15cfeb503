#include "straight/starts/straightening.hpp"

#include "base/size.hpp"
#include "picture/layout/grid.hpp"
#include "picture/layout/outer_face.hpp"
#include "picture/layout/relax.hpp"
#include "picture/layout/start.hpp"
#include "straight/exact/predicates.hpp"
#include "straight/starts/chains.hpp"

namespace uncross {
namespace {

// Edges bend only at their crossings.
Sketch bare_sketch(Skeleton skeleton) {
  const std::vector<EdgeId> first = first_parallels(skeleton.graph);
  std::vector<int> counts(first.size());
  for (EdgeId segment = 0; segment < size_of(counts); ++segment) counts[segment] = first[segment] == segment ? 1 : 2;
  return {std::move(skeleton), counts};
}

}  // namespace

std::vector<Point> straightened(const Graph& graph, const Drawing& drawing, int face, const Stop& stop) {
  const Skeleton skeleton = skeleton_of(graph, with_even_chains(graph, drawing), {});
  const OuterFaces faces(skeleton, false);
  const std::vector<DartId> candidates = faces.candidates(face + 1);
  const DartId outside = candidates[face % candidates.size()];
  Sketch sketch = bare_sketch(faces.with_outside(outside));
  place_first(sketch, outside, stop.after_share(0.6));
  sketch.is_taut.assign(sketch.is_taut.size(), true);
  constexpr double kTolerance = 2e-3;
  const int steps = std::clamp(150'000 / skeleton.graph.edge_count(), 2, 20);
  for (const double tautness : {3, 24, 200, 1500}) {
    sketch.tautness = tautness;
    relax(sketch, steps, kTolerance, stop);
    if (drawing.crossings.empty()) break;
  }
  sketch.at.resize(graph.vertices);
  return std::move(sketch.at);
}

std::vector<GridPoint> on_a_small_grid(const Graph& graph, const Drawing& drawing) {
  const Sketch sketch = bare_sketch(skeleton_of(graph, drawing, {}));
  const std::vector<Point> whole = grid_positions(triangulate(sketch, 0));
  std::vector<GridPoint> at(graph.vertices);
  std::transform(whole.begin(), whole.begin() + graph.vertices, at.begin(), nearest_on_grid);
  return at;
}

}  // namespace uncross
