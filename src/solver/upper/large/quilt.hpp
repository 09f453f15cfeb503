// A large drawing, out of which windows are cut, to be redrawn and sewn back in.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/upper/wiring.hpp"

namespace uncross {

// A connected set of the drawing's vertices and crossings, as a drawing of a small graph. An edge that leaves it ends
// at a terminal. Uncrossable spokes join the terminals of each hole to a hub, and so keep them in their order.
struct Window {
  Graph graph;  // pieces of edges, directed like these, and then the spokes
  Wiring wiring;
  int movable = 0;            // the first vertices, which are the drawing's own. Terminals follow, and then hubs
  std::vector<EdgeId> whole;  // for each piece
  std::vector<ArcId> arcs;    // the quilt's arc for each of the window's, but for the spokes
  std::vector<ArcId> exits;   // for each terminal, the quilt's arc that comes in through it
};

// Each call takes time in proportion to the window. Windows that are out at the same time share no segment, so they
// can be redrawn independently.
class Quilt {
 public:
  // `graph` is 2-connected, and outlives the quilt.
  Quilt(const Graph& graph, const Drawing& drawing);

  // The next crossing that no window of this round has held, as an arc at it. Missing once, at the end of each round.
  [[nodiscard]] std::optional<ArcId> next_seed();
  // Grows a window of about so many arcs around a seed.
  [[nodiscard]] Window cut(ArcId seed, int arcs);
  // Ends the window's absence. `redrawn` is another drawing of its graph with no spoke crossed, or null.
  void sew(const Window& window, const Wiring* redrawn);

  [[nodiscard]] Drawing drawing() const { return drawing_of(wiring_, wiring_.first_arc); }
  [[nodiscard]] int arcs_in_use() const { return wiring_.arc_capacity() - 2 * size_of(free_); }

 private:
  [[nodiscard]] bool is_free_node(ArcId at) const;
  void gather(ArcId seed, int arcs, Window& window);
  void add_pieces(Window& window);
  void add_hubs(Window& window, const std::vector<ArcId>& inward) const;
  ArcId new_segment();
  void link(ArcId arc, ArcId successor);

  const Graph& graph_;
  Wiring wiring_;
  std::vector<ArcId> previous_;
  std::vector<int> local_;     // for each arc, its number in the window that has it, or -1
  std::vector<int> round_of_;  // for each arc, the last round in which a window held its tail
  std::vector<ArcId> free_;
  std::vector<bool> inside_;  // for each arc of the window being cut: whether that holds its tail
  int round_ = 1;
  int cursor_ = 0;
};

}  // namespace uncross
