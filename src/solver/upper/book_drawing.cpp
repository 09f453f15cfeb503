#include "solver/upper/book_drawing.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/biclique.hpp"

namespace uncross {
namespace {

// Depth-first order keeps the tree edges free of crossings among themselves.
std::vector<int> spine_positions(const Graph& graph) {
  const Lists darts = darts_by_tail(graph);
  std::vector<int> position(graph.vertices, -1);
  int placed = 0;
  for (std::vector<VertexId> stack{0}; !stack.empty();) {
    const VertexId v = stack.back();
    stack.pop_back();
    if (position[v] >= 0) continue;
    position[v] = placed++;
    for (const DartId dart : darts[v]) stack.push_back(graph.head(dart));
  }
  return position;
}

// Zarankiewicz's drawing of a complete bipartite graph has half a side on each of four half-axes. Returns the half-axis
// of each vertex, counted round the origin; nothing for another graph.
std::vector<int> half_axes(const Graph& graph) {
  std::vector<int> axes;
  std::array<int, 2> placed{};
  for (const bool side : sides_of_biclique(graph).value_or(std::vector<bool>()))
    axes.push_back((side ? 1 : 0) + 2 * (placed[side ? 1 : 0]++ % 2));
  return axes;
}

std::vector<int> positions_by(const std::vector<int>& axes) {
  const Lists order = Lists::grouped(4, size_of(axes), [&](VertexId v) { return axes[v]; });
  std::vector<int> position(axes.size());
  for (int i = 0; i < size_of(axes); ++i) position[order.items()[i]] = i;
  return position;
}

}  // namespace

BookDrawing::BookDrawing(const Graph& graph) : graph_(graph), port_of_(2 * graph.edges.size()) {
  const int n = graph.vertices;
  const int darts = size_of(port_of_);
  const std::vector<int> axes = half_axes(graph);
  const std::vector<int> position = axes.empty() ? spine_positions(graph) : positions_by(axes);
  // Seen as chords of a circle, edges of like slope share a page. For complete graphs that is the best known.
  const auto is_upper = [&](DartId dart) {
    if (!axes.empty()) return axes[graph.tail(dart)] / 2 == axes[graph.head(dart)] / 2;  // opposite quadrants
    return (position[graph.tail(dart)] + position[graph.head(dart)]) % n < n / 2;
  };
  // Ports at one vertex are ordered so that their arches nest.
  const Lists by_reach = Lists::grouped(n, darts, [&](DartId dart) {
    const int backwards = (position[graph.tail(dart)] - position[graph.head(dart)] + n) % n;
    return is_upper(dart) ? backwards : n - backwards;
  });
  const auto sorted = by_reach.items();
  const Lists by_vertex = Lists::grouped(2 * n, darts, [&](int i) {
    const int at = position[graph.tail(sorted[i])];
    return is_upper(sorted[i]) ? at : 2 * n - 1 - at;
  });
  for (const int i : by_vertex.items()) {
    port_of_[sorted[i]] = size_of(dart_at_);
    dart_at_.push_back(sorted[i]);
  }
}

// A Fenwick tree holds the arches that are open, by where they close.
template <class WeightOf>
Cost BookDrawing::sum_over_crossings(WeightOf weight_of) const {
  std::vector<Weight> tree(dart_at_.size() + 1, 0);
  const auto closing_before = [&](int port) {
    Weight sum = 0;
    for (; port > 0; port &= port - 1) sum += tree[port];
    return sum;
  };
  Cost total = 0;
  for (const DartId dart : dart_at_) {
    if (!opens(dart)) continue;
    const Weight weight = weight_of(graph_.edges[edge_of(dart)]);
    total += weight * (closing_before(port_of_[twin(dart)]) - closing_before(port_of_[dart]));
    for (int i = port_of_[twin(dart)] + 1; i < size_of(tree); i += i & -i) tree[i] += weight;
  }
  return total;
}

std::int64_t BookDrawing::crossing_count() const {
  return sum_over_crossings([](const Edge&) { return 1; });
}

Cost BookDrawing::cost() const {
  if (!std::all_of(graph_.edges.begin(), graph_.edges.end(), [](const Edge& e) { return e.crossable(); }) &&
      sum_over_crossings([](const Edge& e) { return e.crossable() ? 1 : 0; }) < crossing_count()) {
    return kInfinite;
  }
  return sum_over_crossings([](const Edge& e) { return e.crossable() ? e.weight : 0; });
}

// Arches are rectangular, and higher the wider they are. So each crossing is of a roof with the leg of a wider arch.
// Visits (left leg of the roof's arch, leg crossed): roofs from left to right, and each leg from the bottom up.
template <class Visit>
void BookDrawing::for_each_crossing(Visit visit) const {
  const int ports = size_of(dart_at_);
  const Lists by_width =
      Lists::grouped(ports, ports, [&](DartId dart) { return port_of_[twin(dart)] - port_of_[dart]; });
  std::vector<int> next(ports);
  std::vector<int> previous(ports);
  std::iota(next.begin(), next.end(), 1);
  std::iota(previous.begin(), previous.end(), -1);
  for (const DartId roof : by_width.items()) {
    for (int port = next[port_of_[roof]]; port != port_of_[twin(roof)]; port = next[port]) visit(roof, dart_at_[port]);
    for (const int port : {port_of_[roof], port_of_[twin(roof)]}) {
      if (previous[port] >= 0) next[previous[port]] = next[port];
      if (next[port] < ports) previous[next[port]] = previous[port];
    }
  }
}

std::vector<DartId> BookDrawing::rotation() const {
  std::vector<DartId> clockwise(dart_at_.size());
  std::vector<DartId> latest(graph_.vertices, -1);
  for (const DartId dart : dart_at_) {
    DartId& before = latest[graph_.tail(dart)];
    clockwise[dart] = before < 0 ? dart : clockwise[before];
    if (before >= 0) clockwise[before] = dart;
    before = dart;
  }
  return clockwise;
}

Drawing BookDrawing::drawing() const {
  std::vector<int> lengths(graph_.edges.size(), 0);
  std::size_t count = 0;
  for_each_crossing([&](DartId roof, DartId leg) {
    ++lengths[edge_of(roof)];
    ++lengths[edge_of(leg)];
    ++count;
  });
  Drawing result{.clockwise = rotation(), .crossings = {}, .along = Lists::with_lengths(lengths)};
  result.crossings.reserve(count);
  // Each edge's list fills from both ends; a roof continues from its left leg, which is complete by then.
  std::vector<int> filled(dart_at_.size(), 0);
  for_each_crossing([&](DartId roof, DartId leg) {
    for (const DartId dart : {roof, leg}) {
      const int place = filled[dart]++;
      result.along[edge_of(dart)][is_backward(dart) ? lengths[edge_of(dart)] - 1 - place : place] =
          size_of(result.crossings);
    }
    // The roof runs to the right, across a leg that runs up.
    result.crossings.push_back(is_backward(roof) == is_backward(leg) ? Crossing{edge_of(leg), edge_of(roof)}
                                                                     : Crossing{edge_of(roof), edge_of(leg)});
  });
  return result;
}

}  // namespace uncross
