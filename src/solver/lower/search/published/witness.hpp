// Collects the leaves of a homogeneous run, for the witness of Chimani and Wiedera (2016).
#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <vector>

#include "solver/lower/search/published/observer.hpp"

namespace uncross::published {

// The leaves of a witness have to agree on what a variable means, and only a fully expanded edge forces a crossing off
// its first segment. So the edges that are fully expanded are fixed for a whole run, and decisions on the others are
// about all their segments. The witness then leaves the others whole, which can only raise the value of each LP.
class Witness : public Observer {
 public:
  struct Leaf {
    std::vector<std::pair<Column, bool>> fixed;
    std::vector<std::shared_ptr<const Row>> rows;  // Kuratowski rows
    Cost bound = 0;
  };

  explicit Witness(std::vector<bool> expanded) : expanded_(std::move(expanded)) {}

  [[nodiscard]] const std::vector<bool>& expanded() const { return expanded_; }
  // The run cannot finish unless this edge is fully expanded too.
  void ask_to_expand(EdgeId edge);

  void bound(const LpNode& node, Cost cutoff, const Certificate& certificate) override;
  void split(const Branch& branch, LpNode& zero, LpNode& one) override;

  // These are for when no thread runs.
  [[nodiscard]] std::optional<EdgeId> wanted() const { return wanted_; }
  [[nodiscard]] const std::map<SearchNodeId, Leaf>& leaves() const { return leaves_; }
  // For each edge, its segments after the first. Empty if no leaf has a bound.
  [[nodiscard]] const std::vector<int>& expansions() const { return expansions_; }

 private:
  std::vector<bool> expanded_;
  std::mutex mutex_;
  std::optional<EdgeId> wanted_;
  std::vector<int> expansions_;
  std::map<SearchNodeId, Leaf> leaves_{{0, {}}};
  SearchNodeId last_id_ = 0;
};

}  // namespace uncross::published
