// Finds violated rows of the walk rule: around any closed walk of triples, an even number of links is 1.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/rng.hpp"
#include "solver/lower/search/parity/relaxation.hpp"
#include "solver/lower/search/parity/rows/parity_paths.hpp"
#include "solver/lower/search/parity/rows/triple_numbers.hpp"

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

  TripleNumbers triples_;
  ParityPaths paths_;
  Lists darts_;
  std::vector<DartId> cycle_;
  std::vector<Triple> walk_;
  std::vector<Literal> literals_;
  Reason reason_;
  std::int64_t work_ = 0;
};

}  // namespace uncross
