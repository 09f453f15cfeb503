// The crossings of finished pictures are counted in tests/cli/draw_test.py.
#include "uncross/layout.hpp"

#include <gtest/gtest.h>

#include "picture/layout/contacts.hpp"
#include "picture/layout/grid.hpp"
#include "support/graphs.hpp"
#include "uncross/solve.hpp"

namespace uncross::test {
namespace {

Sketch sketch_of(const Graph& graph) {
  return coarse_sketch(skeleton_of(graph, *solve(graph, {.method = Method::kHeuristic}).drawing, {}));
}

TEST(Grid, TurnsNoTriangleOver) {
  for (const char* name : {"P2", "K1,5", "K6", "petersen", "C3xP20", "K2,9"}) {
    const Triangulation mesh = triangulate(sketch_of(named(name)), 0);
    ASSERT_EQ(mesh.triangles.size(), 2 * mesh.points - 4) << name;
    const std::vector<Point> at = grid_positions(mesh);
    for (const auto& corners : mesh.triangles) {
      const double area = cross(at[corners[1]] - at[corners[0]], at[corners[2]] - at[corners[0]]);
      EXPECT_GE(&corners == &mesh.triangles.back() ? -area : area, 1) << name;
    }
  }
}

TEST(Contacts, FindTheMomentAtWhichAPointReachesAPiece) {
  Sketch sketch = sketch_of(named("P2"));
  sketch.at = {{0, 0}, {1, 2}, {2, 0}};  // the two ends, and the bend
  EXPECT_DOUBLE_EQ(Contacts(sketch).first_touches(std::vector<Point>{{}, {0, -8}, {}}, 1)[1], 0.25);
  EXPECT_EQ(Contacts(sketch).first_touches(std::vector<Point>{{}, {12, -8}, {}}, 1)[1], kFar);
}

TEST(LayOut, RepeatsExactlyAndRefusesAFalseDrawing) {
  const Graph graph = named("K3,4");
  Drawing drawing = *solve(graph).drawing;
  EXPECT_EQ(lay_out(graph, drawing).curves, lay_out(graph, drawing).curves);
  std::swap(drawing.crossings[0].first, drawing.crossings[0].second);
  EXPECT_THROW(std::ignore = lay_out(graph, drawing), std::invalid_argument);
  EXPECT_THROW(std::ignore = lay_out(named("K5"), drawing), std::invalid_argument);
}

TEST(RealizeExactly, KeepsCrossingsThatAreNotNeeded) {
  const Graph two_edges{4, {{0, 1}, {2, 3}}};
  Lists along;
  for (int edge = 0; edge < 2; ++edge, along.close()) {
    for (const int crossing : {0, 1, 2}) along.push(crossing);
  }
  EXPECT_EQ(lay_out(two_edges, realize_exactly(two_edges, along)).crossings.size(), 3);
}

}  // namespace
}  // namespace uncross::test
