#include "solver/reduce/lift.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"

namespace uncross {
namespace {

// Where blocks meet, each has its own cycle of darts. Swapping two successors joins two cycles and keeps planarity.
void join_blocks(const Graph& graph, std::vector<DartId>& clockwise) {
  std::vector<DartId> anchor(graph.vertices, -1);
  std::vector<bool> seen(clockwise.size(), false);
  for (DartId start = 0; start < size_of(clockwise); ++start) {
    if (seen[start]) continue;
    for (DartId dart = start; !seen[dart]; dart = clockwise[dart]) seen[dart] = true;
    DartId& earlier = anchor[graph.tail(start)];
    if (earlier >= 0) std::swap(clockwise[earlier], clockwise[start]);
    earlier = start;
  }
}

// The crossings of one cut edge of the bundle of `e`, from source to sink. Core crossing c has a grid from
// grid_start[c].
void list_strand(const Core& core, const Drawing& drawing, std::span<const int> grid_start, EdgeId e, int strand,
                 std::span<int> list) {
  auto next = list.begin();
  for (const int c : drawing.along[e]) {
    const auto [first, second] = drawing.crossings[c];
    const int rows = size_of(core.bundles[first].cut);
    const int columns = size_of(core.bundles[second].cut);
    // The first edge meets the strands of the second from right to left; the second meets them from left to right.
    if (e == first) {
      for (int column = columns - 1; column >= 0; --column) *next++ = grid_start[c] + strand * columns + column;
    } else {
      for (int row = 0; row < rows; ++row) *next++ = grid_start[c] + row * columns + strand;
    }
  }
}

// A bundle is drawn as a ribbon of its cut edges, so a crossing of the core becomes a grid of crossings.
void lift_crossings(const Core& core, const Drawing& drawing, Drawing& lifted) {
  std::vector<int> grid_start;
  grid_start.reserve(drawing.crossings.size());
  for (const auto [first, second] : drawing.crossings) {
    grid_start.push_back(size_of(lifted.crossings));
    for (const DartId a : core.bundles[first].cut) {
      for (const DartId b : core.bundles[second].cut) {
        lifted.crossings.push_back(is_backward(a) == is_backward(b) ? Crossing{edge_of(a), edge_of(b)}
                                                                    : Crossing{edge_of(b), edge_of(a)});
      }
    }
  }
  for (EdgeId e = 0; e < core.graph.edge_count(); ++e) {
    const std::vector<DartId>& cut = core.bundles[e].cut;
    for (int strand = 0; strand < size_of(cut); ++strand) {
      const std::span<int> list = lifted.along[edge_of(cut[strand])];
      list_strand(core, drawing, grid_start, e, strand, list);
      if (is_backward(cut[strand])) std::reverse(list.begin(), list.end());
    }
  }
}

}  // namespace

std::int64_t lifted_crossing_count(const Core& core, const Drawing& drawing) {
  std::size_t count = 0;
  for (const auto [e, f] : drawing.crossings) count += core.bundles[e].cut.size() * core.bundles[f].cut.size();
  return static_cast<std::int64_t>(count);
}

Drawing lift(const Graph& graph, const Reduction& reduction, std::span<const Drawing> drawings) {
  Drawing lifted{.clockwise = reduction.clockwise, .crossings = {}, .along = {}};
  std::vector<int> lengths(graph.edges.size(), 0);
  for (int i = 0; i < size_of(drawings); ++i) {
    const std::vector<Bundle>& bundles = reduction.cores[i].bundles;
    for (DartId dart = 0; dart < size_of(drawings[i].clockwise); ++dart) {
      const DartId next = drawings[i].clockwise[dart];
      lifted.clockwise[bundles[edge_of(dart)].last[dart & 1]] = bundles[edge_of(next)].first[next & 1];
    }
    for (const auto [first, second] : drawings[i].crossings) {
      for (const DartId a : bundles[first].cut) lengths[edge_of(a)] += size_of(bundles[second].cut);
      for (const DartId b : bundles[second].cut) lengths[edge_of(b)] += size_of(bundles[first].cut);
    }
  }
  join_blocks(graph, lifted.clockwise);
  lifted.along = Lists::with_lengths(lengths);
  for (int i = 0; i < size_of(drawings); ++i) lift_crossings(reduction.cores[i], drawings[i], lifted);
  return lifted;
}

}  // namespace uncross
