// A connected skeleton drawn with straight pieces, which never cross.
#pragma once

#include <vector>

#include "graph/faces.hpp"
#include "picture/layout/geometry.hpp"
#include "picture/layout/skeleton.hpp"

namespace uncross {

// The points are the skeleton's nodes and then the bends. The pieces of each segment are consecutive.
struct Sketch {
  // Each segment gets this many pieces, enough to leave no loop or parallel pieces. The positions are left to the
  // caller.
  Sketch(Skeleton from, const std::vector<int>& counts);

  [[nodiscard]] int pieces_in(EdgeId segment) const { return first_piece[segment + 1] - first_piece[segment]; }
  [[nodiscard]] Role role(VertexId point) const {
    return point < skeleton.graph.vertices ? skeleton.roles[point] : Role::kBend;
  }
  [[nodiscard]] Point along(DartId dart) const { return at[graph.head(dart)] - at[graph.tail(dart)]; }
  // The first piece of a dart of the skeleton.
  [[nodiscard]] DartId start_of(DartId dart) const {
    return is_backward(dart) ? 2 * first_piece[edge_of(dart) + 1] - 1 : 2 * first_piece[edge_of(dart)];
  }

  Skeleton skeleton;
  Graph graph;  // points and pieces
  std::vector<DartId> clockwise;
  Faces faces;
  std::vector<EdgeId> first_piece;  // for each segment, and one past the last
  std::vector<EdgeId> segment_of;   // for each piece
  std::vector<bool> is_taut;        // for each segment, whether its edge is to be a straight line
  double tautness = 300;            // what it costs such an edge to bend
  std::vector<Point> at;
};

// With few pieces.
[[nodiscard]] Sketch coarse_sketch(Skeleton skeleton);
// The same picture, with the pieces halved in segments where they are longer than this on average.
[[nodiscard]] Sketch refined(const Sketch& sketch, double longest);

// The segments [begin, end) of an edge, and its points in order.
struct Strand {
  EdgeId begin = 0;
  EdgeId end = 0;
  std::vector<VertexId> points;
};
[[nodiscard]] std::vector<Strand> strands_of(const Sketch& sketch);

}  // namespace uncross
