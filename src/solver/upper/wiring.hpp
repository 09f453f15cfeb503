// A planarization as plain arrays, without faces: the form in which drawings pass between maps.
#pragma once

#include <vector>

#include "base/size.hpp"
#include "solver/upper/mesh.hpp"
#include "uncross/drawing.hpp"

namespace uncross {

struct Wiring {
  std::vector<ArcId> next;       // for each arc, clockwise around its tail
  std::vector<DartId> owner;     // for each arc, the dart of the graph that it runs along; -1 if it is not in use
  std::vector<ArcId> first_arc;  // for each dart of the graph, or -1

  [[nodiscard]] int arc_capacity() const { return size_of(next); }
  [[nodiscard]] ArcId clockwise(ArcId arc) const { return next[arc]; }
  [[nodiscard]] DartId dart_on(ArcId arc) const { return owner[arc]; }
  [[nodiscard]] bool starts_at_vertex(ArcId arc) const { return first_arc[owner[arc]] == arc; }
  // Straight on over the crossing at the head of `arc`.
  [[nodiscard]] ArcId onward(ArcId arc) const { return next[next[twin(arc)]]; }
};

// Every arc is in use.
[[nodiscard]] Wiring wiring_of(const Drawing& drawing);

// Takes a Wiring or a PlaneMap in which every edge is drawn, and its first arc for each dart.
template <class Map>
[[nodiscard]] Drawing drawing_of(const Map& map, const std::vector<ArcId>& first_arc) {
  Drawing result;
  result.clockwise.reserve(first_arc.size());
  for (const ArcId arc : first_arc) result.clockwise.push_back(map.dart_on(map.clockwise(arc)));
  std::vector<int> crossing_at(map.arc_capacity(), -1);
  for (EdgeId e = 0; 2 * e < size_of(first_arc); ++e) {
    for (ArcId arc = first_arc[2 * e]; twin(arc) != first_arc[2 * e + 1];) {
      const ArcId left = map.clockwise(twin(arc));
      arc = map.clockwise(left);
      if (crossing_at[arc] < 0) {
        crossing_at[arc] = crossing_at[left] = crossing_at[map.clockwise(arc)] = size_of(result.crossings);
        const DartId other = map.dart_on(left);
        result.crossings.push_back(is_backward(other) ? Crossing{e, edge_of(other)} : Crossing{edge_of(other), e});
      }
      result.along.push(crossing_at[arc]);
    }
    result.along.close();
  }
  return result;
}

}  // namespace uncross
