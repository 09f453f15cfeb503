// One round of the search for violated rows.
#pragma once

#include <cstdint>
#include <vector>

#include "base/rng.hpp"
#include "solver/lower/search/parity/rows/cliques.hpp"
#include "solver/lower/search/parity/rows/copies.hpp"
#include "solver/lower/search/parity/rows/ears.hpp"
#include "solver/lower/search/parity/rows/rotations.hpp"
#include "solver/lower/search/parity/rows/sums.hpp"
#include "solver/lower/search/parity/rows/walks.hpp"

namespace uncross {

struct Reach {
  int longest_cycle = 18;  // of those that rows suggest
  float grain = 1;         // scales the least violation of a row, and what its length counts against it
};

// Each thread has its own.
class Separation {
 public:
  // The arguments outlive this object.
  Separation(const Model& model, const Lists& cycles, const RotationSeparator& rotations, const CopySeparator& copies,
             std::uint64_t seed, Reach reach = {})
      : cycles_(cycles),
        rotations_(rotations),
        copies_(copies),
        ears_(model, reach.grain),
        sums_(reach.grain),
        rng_(seed),
        longest_cycle_(reach.longest_cycle) {}

  // Requires: tidy() was called after the last fixing.
  void round(Relaxation& relaxation);

  [[nodiscard]] std::int64_t work() const {
    return ears_.work() + walks_.work() + sums_.work() + cliques_.work() + work_;
  }

 private:
  bool cycle_from_row(const Relaxation& relaxation, int row);

  const Lists& cycles_;
  const RotationSeparator& rotations_;
  const CopySeparator& copies_;
  EarSeparator ears_;
  WalkSeparator walks_;
  SumSeparator sums_;
  CliqueSeparator cliques_;
  Rng rng_;
  int longest_cycle_;
  int next_cycle_ = 0;
  std::int64_t work_ = 0;
  std::vector<DartId> cycle_;
};

}  // namespace uncross
