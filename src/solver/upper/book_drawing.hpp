// The drawing of last resort: the vertices on a line, and each edge an arch above or below it.
#pragma once

#include <cstdint>
#include <vector>

#include "uncross/drawing.hpp"

namespace uncross {

// Its cost is known in O(m log m) time, and listing its crossings takes constant time each.
class BookDrawing {
 public:
  // `graph` is simple and connected, and outlives this object.
  explicit BookDrawing(const Graph& graph);

  [[nodiscard]] std::int64_t crossing_count() const;
  // kInfinite if an uncrossable edge is crossed.
  [[nodiscard]] Cost cost() const;
  [[nodiscard]] Drawing drawing() const;

 private:
  template <class WeightOf>
  [[nodiscard]] Cost sum_over_crossings(WeightOf weight_of) const;
  template <class Visit>
  void for_each_crossing(Visit visit) const;
  [[nodiscard]] bool opens(DartId dart) const { return port_of_[dart] < port_of_[twin(dart)]; }
  [[nodiscard]] std::vector<DartId> rotation() const;

  const Graph& graph_;
  // Each dart has a port of its own on the spine: those of the upper page from left to right, then those of the
  // lower page from right to left. Two edges cross exactly if their ports alternate.
  std::vector<DartId> dart_at_;
  std::vector<int> port_of_;
};

}  // namespace uncross
