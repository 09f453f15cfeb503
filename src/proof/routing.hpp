// The arguments of a `route` step: where the vertices of a complete graph lie, and the trees that carry its edges.
#pragma once

#include <cstdint>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

struct Routing {
  // A tree of shortest paths from each root.
  struct Batch {
    std::int64_t share = 0;
    std::vector<std::uint16_t> lengths;  // of the edges
    std::vector<VertexId> roots;
  };

  std::vector<int> terminals;  // how many lie at each vertex
  std::vector<Batch> batches;
  std::int64_t whole = 0;  // what the shares of each root add up to
  std::int64_t price = 1;
};

}  // namespace uncross
