// Finds violated rows of the walk rule: around any closed walk of triples, an even number of links is 1.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/flat_map.hpp"
#include "base/rng.hpp"
#include "exact/relaxation.hpp"
#include "exact/rows/parity_paths.hpp"

namespace uncross {

class WalkSeparator {
 public:
  // Looks for the most violated walk through each of at most `sources` triples.
  void separate(Relaxation& relaxation, int sources, Rng& rng);

  // Adds the row of one closed walk, if the LP point violates it. Creates its links.
  void add_if_violated(Relaxation& relaxation, std::span<const Triple> walk);

  [[nodiscard]] std::int64_t work() const { return paths_.work() + work_; }

 private:
  void build_graph(const Relaxation& relaxation);
  int node(Triple triple);

  FlatMap node_of_;
  std::vector<Triple> triples_;
  ParityPaths paths_;
  Lists darts_;
  std::vector<DartId> cycle_;
  std::vector<Triple> walk_;
  std::vector<Literal> literals_;
  Reason reason_;
  std::int64_t work_ = 0;
};

}  // namespace uncross
