// Looks for the best terminals, by attempts that take longer and longer.
#pragma once

#include <functional>
#include <memory>

#include "solver/lower/routing/attempt.hpp"
#include "solver/lower/routing/terminals.hpp"

namespace uncross::routing {

// A lower bound for the complete graph with so many vertices.
using CompleteBound = std::function<Cost(int)>;

class Planner {
 public:
  static constexpr int kFewestTerminals = 11;

  // `graph` is connected, and outlives the planner.
  Planner(const Graph& graph, std::uint64_t seed, CompleteBound complete);

  // A little work, which it returns. It gives up if it stays far below `rival`, a bound from elsewhere.
  std::int64_t step(Cost rival);
  // After `complete` has risen.
  void reappraise();

  [[nodiscard]] bool is_done() const { return is_done_; }
  [[nodiscard]] Cost bound() const { return best_ ? best_->bound() : 0; }
  // Requires a bound above 0.
  [[nodiscard]] const Routing& routing() const { return best_->routing(); }

 private:
  void begin_attempt();
  void end_attempt(Cost rival);
  [[nodiscard]] int affordable_terminals() const;

  const Graph& graph_;
  CompleteBound complete_;
  Rng rng_;
  PathTree tree_;
  Terminals terminals_;
  std::unique_ptr<Attempt> running_;
  std::shared_ptr<Attempt> best_;
  std::shared_ptr<Attempt> leader_;  // the best with the latest effort, from which the next one starts
  std::int64_t effort_;              // of an attempt
  int trial_ = 0;                    // with this effort
  double change_ = 0.75;             // the factor by which the next trial changes the number of terminals
  bool is_growing_ = true;           // whether the effort still limits that number
  Cost bound_before_ = 0;            // with less effort
  bool is_done_ = false;
};

}  // namespace uncross::routing
