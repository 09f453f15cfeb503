// The cutting-plane loop over orbits. Rows are found at the mean point, as in the search, and folded into the LP.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/lower/averaging/images.hpp"
#include "solver/lower/averaging/orbit_lp.hpp"
#include "solver/lower/search/parity/separation.hpp"

namespace uncross {

class OrbitRoot {
 public:
  // Null unless the orbits are few. `graph` is as Model requires, and outlives the result.
  [[nodiscard]] static std::unique_ptr<OrbitRoot> open(const Graph& graph, std::uint64_t seed);

  // From now on the rows of these copies are looked for too.
  void use(const std::vector<Copy>& copies);
  // Also takes up the violated rows of `other`, unless that is null or has fixed variables. Returns the work done.
  std::int64_t round(const Relaxation* other);
  [[nodiscard]] bool has_stalled() const;

  // As OrbitLp::certify. explain() then adds the rows.
  [[nodiscard]] Cost certify(Average& average) const { return lp_.certify(average); }
  void explain(Average& average) const;

 private:
  OrbitRoot(const Graph& graph, std::uint64_t seed) : model_(graph), rng_(seed) {}

  void spread_point();
  void choose_cycles();
  void borrow_rows(const Relaxation& other);
  void fold_rows_from(int first);
  void drop_slack_rows();

  Model model_;
  Folding folding_{model_};
  OrbitLp lp_{folding_};
  Relaxation unfolded_{model_, 1};  // its rows are those of the LP, and its point is spread over the orbits
  RotationSeparator rotations_{unfolded_};
  CopySeparator copies_{model_, {}};
  Lists first_cycles_;
  Lists cycles_;  // for the round at hand
  Rng rng_;
  std::optional<ImageMaker> images_;
  std::optional<Separation> separation_;
  std::vector<int> idle_;        // for each row, the rounds since it had a multiplier
  std::vector<double> history_;  // the bound after each round
  bool is_optimal_ = true;       // the LP, for its rows
  std::int64_t work_ = 0;
};

}  // namespace uncross
