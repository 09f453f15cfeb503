// What differs between the two formulations: how they say in which order an edge is crossed.
#pragma once

#include <optional>
#include <vector>

#include "base/rng.hpp"
#include "solver/lower/search/lp/certificate.hpp"
#include "solver/lower/search/published/lp/node.hpp"

namespace uncross::published {

// Some crossings of an LP point, in an order: a partial planarization.
struct Rounding {
  std::vector<int> columns;  // of the node, one per crossing
  Lists along;

  bool operator==(const Rounding&) const = default;
};

// The crossings that one decision is about: those of two edges, on one segment of each or on any.
struct Block {
  static constexpr int kAnySegment = -1;

  EdgeId e = 0;
  int i = kAnySegment;
  EdgeId f = 0;
  int j = kAnySegment;
};

// How a node is split: on a column, on a block, or on the sum of a K5 row.
struct Branch {
  int column = -1;
  std::optional<Block> block;
  std::shared_ptr<const Row> k5;
};

inline constexpr int kMostColumns = 1'000'000;
inline constexpr float kIntegral = 1e-4F;  // how far such a value may be from 0 or 1

// Shared by the threads, so it keeps no state of its own.
class Encoding {
 public:
  virtual ~Encoding() = default;

  // Gives the root its columns. False if they are too many.
  virtual bool start(LpNode& node) const = 0;
  // See solve_lp.
  [[nodiscard]] virtual double nudge() const = 0;
  // Combinatorial column generation: adds what is needed to order the crossings above `threshold`. False if nothing is.
  virtual bool generate_columns(LpNode& node, float threshold) const = 0;
  // The rows that define the variables, and that the point misses by more than `tolerance`, which may be negative.
  [[nodiscard]] virtual std::vector<Row> defining_rows(const LpNode& node, float tolerance) const = 0;

  // Takes the crossings above `threshold`, which is at least 1/2.
  [[nodiscard]] virtual Rounding round(const LpNode& node, float threshold, Rng& rng) const = 0;
  // The row of a subdivision in the planarization `plan` of `rounding`.
  [[nodiscard]] virtual Row kuratowski_row(const LpNode& node, const Rounding& rounding, const Planarization& plan,
                                           std::span<const KuratowskiPath> paths) const = 0;

  // Fixes what the reduced costs allow.
  virtual void fix_columns(LpNode& node, const Certificate& certificate, Cost cutoff) const = 0;
  // On something that has a fractional value.
  [[nodiscard]] virtual std::optional<Branch> choose_branch(const LpNode& node) const = 0;
  // For when there is no row to add and nothing to branch on: refines the node, and returns whether it could.
  virtual bool refine(LpNode& node) const = 0;
};

// How much a branch on a crossing with this value and cost promises; 0 if the value is integral.
[[nodiscard]] double promise(float value, Cost cost);

// A Kuratowski row without its sections and terms.
[[nodiscard]] Row row_of_paths(const Shadow& shadow);

}  // namespace uncross::published
