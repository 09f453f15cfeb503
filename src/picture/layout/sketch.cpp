#include "picture/layout/sketch.hpp"

#include <utility>

#include "base/size.hpp"

namespace uncross {

Sketch::Sketch(Skeleton from, const std::vector<int>& counts)
    : skeleton(std::move(from)), graph{.vertices = skeleton.graph.vertices}, is_taut(counts.size(), false) {
  for (EdgeId segment = 0; segment < size_of(counts); ++segment) {
    first_piece.push_back(graph.edge_count());
    VertexId point = skeleton.graph.edges[segment].u;
    for (int i = 1; i < counts[segment]; ++i)
      graph.edges.push_back({std::exchange(point, graph.vertices), graph.vertices++});
    graph.edges.push_back({point, skeleton.graph.edges[segment].v});
    segment_of.resize(graph.edges.size(), segment);
  }
  first_piece.push_back(graph.edge_count());
  for (DartId dart = 0; dart < 2 * graph.edge_count(); ++dart)
    clockwise.push_back(is_backward(dart) ? dart + 1 : dart - 1);
  for (DartId dart = 0; dart < size_of(skeleton.clockwise); ++dart)
    clockwise[start_of(dart)] = start_of(skeleton.clockwise[dart]);
  faces = trace_faces(clockwise);
  at.resize(graph.vertices);
}

Sketch coarse_sketch(Skeleton skeleton) {
  std::vector<int> counts;
  for (const Edge& segment : skeleton.graph.edges) counts.push_back(segment.u == segment.v ? 6 : 2);
  return {std::move(skeleton), counts};
}

Sketch refined(const Sketch& sketch, double longest) {
  constexpr int kMostPieces = 32;
  const int segments = sketch.skeleton.graph.edge_count();
  std::vector<double> length(segments, 0);
  for (EdgeId piece = 0; piece < sketch.graph.edge_count(); ++piece)
    length[sketch.segment_of[piece]] += norm(sketch.along(2 * piece));
  std::vector<int> counts(segments);
  for (EdgeId segment = 0; segment < segments; ++segment) {
    const int count = sketch.pieces_in(segment);
    counts[segment] = length[segment] > longest * count && count < kMostPieces ? 2 * count : count;
  }
  Sketch result(sketch.skeleton, counts);
  result.is_taut = sketch.is_taut;
  EdgeId next = 0;
  for (EdgeId piece = 0; piece < sketch.graph.edge_count(); ++piece) {
    const Point from = sketch.at[sketch.graph.edges[piece].u];
    const Point to = sketch.at[sketch.graph.edges[piece].v];
    result.at[result.graph.edges[next].u] = from;
    const EdgeId segment = sketch.segment_of[piece];
    if (counts[segment] > sketch.pieces_in(segment)) result.at[result.graph.edges[next++].v] = between(from, to, 0.5);
    result.at[result.graph.edges[next++].v] = to;
  }
  return result;
}

std::vector<Strand> strands_of(const Sketch& sketch) {
  std::vector<Strand> strands;
  for (EdgeId begin = 0, end = 1; end <= sketch.skeleton.graph.edge_count(); ++end) {
    if (!sketch.skeleton.ends_edge(end - 1)) continue;
    Strand& strand = strands.emplace_back(Strand{begin, end, {sketch.skeleton.graph.edges[begin].u}});
    for (EdgeId piece = sketch.first_piece[begin]; piece < sketch.first_piece[end]; ++piece)
      strand.points.push_back(sketch.graph.edges[piece].v);
    begin = end;
  }
  return strands;
}

}  // namespace uncross
