// A real good drawing: random points, joined by straight lines.
#pragma once

#include <array>
#include <cmath>
#include <vector>

#include "base/rng.hpp"
#include "uncross/graph.hpp"

namespace uncross::test {

class StraightLines {
 public:
  StraightLines(const Graph& graph, Rng& rng) : graph_(graph), points_(graph.vertices) {
    for (auto& point : points_) point = {rng.unit(), rng.unit()};
  }

  [[nodiscard]] bool cross(EdgeId e, EdgeId f) const { return place(e, f) < 1; }

  // Edges that do not cross `base` count as lying beyond its end, in the order of their numbers.
  [[nodiscard]] bool before(EdgeId base, EdgeId f, EdgeId g) const { return place(base, f) < place(base, g); }

  [[nodiscard]] bool clockwise(std::array<EdgeId, 3> edges) const {
    const Edge& first = graph_.edges[edges[0]];
    const VertexId v = graph_.edges[edges[1]].has(first.u) ? first.u : first.v;
    const auto angle = [&](int i) {
      const auto& to = points_[graph_.edges[edges[i]].other(v)];
      return std::atan2(to[1] - points_[v][1], to[0] - points_[v][0]);
    };
    return static_cast<int>(angle(0) > angle(1)) + static_cast<int>(angle(1) > angle(2)) +
               static_cast<int>(angle(2) > angle(0)) ==
           2;
  }

 private:
  [[nodiscard]] double height(const Edge& line, VertexId v) const {
    const auto& [a, b, p] = std::array{points_[line.u], points_[line.v], points_[v]};
    return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
  }

  [[nodiscard]] double place(EdgeId base, EdgeId other) const {
    const Edge& e = graph_.edges[base];
    const Edge& f = graph_.edges[other];
    if (e.has(f.u) || e.has(f.v) || height(e, f.u) * height(e, f.v) > 0 || height(f, e.u) * height(f, e.v) > 0)
      return 2 + other;
    return height(f, e.u) / (height(f, e.u) - height(f, e.v));
  }

  const Graph& graph_;
  std::vector<std::array<double, 2>> points_;
};

}  // namespace uncross::test
