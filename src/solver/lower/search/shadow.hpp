// A Kuratowski subdivision of a planarization, told in terms of the graph: with the crossings that it rests on.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/kuratowski.hpp"
#include "graph/planarization.hpp"
#include "proof/reason.hpp"

namespace uncross {

using PathSet = std::uint16_t;  // a bit for each path

// For each path, those that share no end with it.
[[nodiscard]] std::vector<PathSet> paths_apart(const Graph& graph, std::span<const KuratowskiPath> paths);

// The crossing shadow of Chimani, Mutzel and Bomze (2008).
struct Shadow {
  struct Order {
    EdgeId edge = 0;
    std::vector<EdgeId> crossers;  // from the edge's first end
    std::vector<int> crossings;    // their numbers in the planarization
  };
  struct Stretch {
    DartId dart = 0;
    int index = 0;  // how many assumed crossings precede it on its edge
  };

  // Empty if the edge has no assumed crossing.
  [[nodiscard]] const Order& order_of(EdgeId edge) const;
  // Appends the arguments of a `kuratowski` or `shadow` row.
  void state(Reason& reason) const;

  std::vector<Order> orders;  // of the assumed crossings, by increasing edge
  std::vector<std::vector<Stretch>> paths;
  std::vector<PathSet> apart;
};

// Assumes the crossings at which the subdivision branches or turns. With `whole_edges` it also assumes those of two
// edges on paths apart: edges cross only once, so such a crossing is not the one that the subdivision needs.
[[nodiscard]] Shadow shadow_of(const Planarization& plan, const Lists& along, std::span<const KuratowskiPath> paths,
                               bool whole_edges);

}  // namespace uncross
