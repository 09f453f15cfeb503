// How high the bound of a node has to be for the node to be closed.
#pragma once

#include <optional>

#include "graph/incumbent.hpp"
#include "solver/lower/search/model.hpp"

namespace uncross {

// Kleitman's argument: if moving an edge across a vertex always changes the number of crossings by an even amount,
// all good drawings have the same parity. Returns that parity, for such a simple graph whose weights are all 1.
[[nodiscard]] std::optional<int> kleitman_residue(const Graph& graph);

class Target {
 public:
  // The arguments outlive the target.
  Target(const Model& model, const Incumbent& incumbent, bool use_kleitman)
      : model_(model), incumbent_(incumbent), residue_(use_kleitman ? kleitman_residue(model.graph()) : std::nullopt) {}

  [[nodiscard]] bool uses_kleitman() const { return residue_.has_value(); }
  // No bound higher than `cost` is wanted. It never rises again. Call it only while no thread searches.
  void settle_for(Cost cost) { enough_ = std::min(enough_, cost); }

  // In the model's units. It never rises.
  [[nodiscard]] Cost cutoff() const {
    const Cost wanted = std::min(incumbent_.cost(), enough_);
    if (wanted == kInfinite) return model_.impossible_cost();
    const Cost units = std::min((wanted + model_.unit() - 1) / model_.unit(), model_.impossible_cost());
    return units > 1 && residue_ == units % 2 ? units - 1 : units;
  }

  // What is proven when the open nodes have at least this bound, in units.
  [[nodiscard]] Cost proven_by(Cost bound) const {
    const Cost units = std::min(bound, cutoff());
    if (units == model_.impossible_cost()) return kInfinite;
    return residue_ && residue_ != units % 2 ? units + 1 : units * model_.unit();
  }

 private:
  const Model& model_;
  const Incumbent& incumbent_;
  std::optional<int> residue_;
  Cost enough_ = kInfinite;
};

}  // namespace uncross
