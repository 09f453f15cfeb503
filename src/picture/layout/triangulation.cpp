#include "picture/layout/triangulation.hpp"

#include <numeric>
#include <utility>

#include "base/size.hpp"

namespace uncross {

Triangulation triangulate(const Sketch& sketch, int outer_face) {
  Triangulation result{.points = sketch.graph.vertices};
  std::vector<int> seen_in(sketch.graph.vertices, -1);
  const auto fill = [&](int face) {
    std::vector<VertexId> cycle;
    bool needs_ring = face == outer_face;
    for (const DartId dart : sketch.faces.boundary[face]) {
      cycle.push_back(sketch.graph.tail(dart));
      needs_ring = std::exchange(seen_in[cycle.back()], face) == face || needs_ring;
    }
    const int size = size_of(cycle);
    if (needs_ring) {  // a point that comes twice cannot be joined to the middle twice
      for (int i = 0, ring = result.points; i < size; ++i) {
        const int next = (i + 1) % size;
        result.triangles.push_back({cycle[i], cycle[next], ring + i});
        result.triangles.push_back({cycle[next], ring + next, ring + i});
      }
      std::iota(cycle.begin(), cycle.end(), result.points);
      result.points += size;
    }
    for (int i = 0; i < size; ++i) result.triangles.push_back({cycle[i], cycle[(i + 1) % size], result.points});
    result.spokes.resize(result.points++, 0);
    result.spokes.push_back(size);
    return cycle;
  };
  for (int face = 0; face < sketch.faces.boundary.size(); ++face) {
    if (face != outer_face) fill(face);
  }
  result.rim = fill(outer_face);
  result.pole = result.points - 1;
  return result;
}

}  // namespace uncross
