// Edge-disjoint pieces of a core with their bounds, and the choice of the next piece to try.
// A crossing of the best drawing is paid for if it lies in a piece whose bound matches the drawing. A new piece grows
// around one that is not, and swallows neighbouring pieces whole. So the sum of the bounds never falls.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/rng.hpp"
#include "graph/basics.hpp"
#include "proof/theorems.hpp"
#include "uncross/drawing.hpp"

namespace uncross {

class Patchwork {
 public:
  struct Piece {
    Subgraph subgraph;
    Cost bound = 0;
    bool is_settled = false;  // more work on it would gain nothing
    std::string proof;
    Theorems theorems;  // that it names
  };
  // Its edges and the pieces that it swallows belong to no other plan until it is closed.
  struct Plan {
    std::vector<EdgeId> edges;
    std::vector<int> swallowed;
    Cost to_beat = 0;       // their bounds
    int settled_edges = 0;  // of those that are settled
    int round = 0;          // how often its crossing has been tried
    int size = 0;           // and how often with a settled piece, each of which allows more edges
  };

  // `core` is simple, and outlives the patchwork.
  Patchwork(const Graph& core, std::uint64_t seed);

  void look_at(Drawing drawing);
  // Nullopt if every crossing is paid for, in the works, or has had all its rounds. Adds to `work`.
  [[nodiscard]] std::optional<Plan> plan(std::int64_t& work);
  // The piece has some of the plan's edges, or none. It is kept if it beats what it swallows.
  void close(const Plan& plan, Piece piece);

  [[nodiscard]] Cost bound() const { return bound_; }
  [[nodiscard]] const std::map<int, Piece>& pieces() const { return pieces_; }
  // The lowest of the crossings that wait.
  [[nodiscard]] int round() const { return round_; }

 private:
  static constexpr int kFree = -1;
  struct Place {
    int owner = kFree;
    bool is_busy = false;
    int round = 0;
    int size = 0;
  };

  void refill();
  [[nodiscard]] bool is_waiting(const Crossing& crossing) const;
  [[nodiscard]] Cost drawn_cost(int piece) const;
  [[nodiscard]] int round_of(const Crossing& crossing) const;
  [[nodiscard]] std::vector<EdgeId> centre_of(const Crossing& crossing) const;
  [[nodiscard]] std::vector<std::pair<EdgeId, int>> surroundings(const std::vector<EdgeId>& centre, int count);
  [[nodiscard]] Plan plan_around(const Crossing& crossing);

  const Graph& core_;
  Lists darts_;
  Rng rng_;
  Drawing drawing_;
  std::vector<Place> places_;  // of the edges
  std::map<int, Piece> pieces_;
  std::vector<bool> is_paid_;  // for each piece that there ever was
  std::vector<Crossing> queue_;
  int round_ = 0;
  std::vector<int> distance_;  // -1 between calls
  Cost bound_ = 0;
};

}  // namespace uncross
