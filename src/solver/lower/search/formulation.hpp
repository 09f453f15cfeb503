// What the branch-and-cut driver needs of an integer program.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "proof/numbers.hpp"
#include "solver/lower/search/copy.hpp"
#include "solver/lower/search/node.hpp"
#include "solver/lower/search/target.hpp"

namespace uncross {

// The cutting-plane loop, a round at a time, on nodes of its own formulation. Each thread has one.
// Bounds and fixings come from exact certificates alone; floats only steer.
class NodeSolver {
 public:
  enum class Outcome { kGoOn, kClosed, kBranch, kGiveUp };

  virtual ~NodeSolver() = default;

  // kClosed: the node has no drawing below the target. kBranch: call split() next.
  // kGiveUp: the formulation cannot get any further, which ends the search.
  virtual Outcome round(Node& node) = 0;
  // Makes `node` one of two nodes, and returns the other.
  [[nodiscard]] virtual std::unique_ptr<Node> split(Node& node) = 0;
  // Proves what the node's LP shows so far, before the node is set aside. True if that closes it.
  virtual bool settle(Node& node) = 0;
  // In the units of Annealer::work().
  [[nodiscard]] virtual std::int64_t work() const = 0;
};

// It outlives the formulation.
struct Problem {
  const Model& model;
  const Target& target;
  Incumbent& incumbent;
  ProofStream* proof = nullptr;  // may be null
  std::vector<Copy> copies;
  std::uint64_t seed = 0;
  bool is_saved = false;  // whether its nodes may be written to files, which hold no assumed rows
};

class Formulation {
 public:
  virtual ~Formulation() = default;

  // Called once, first. `id` is the node that the proof has opened.
  [[nodiscard]] virtual std::unique_ptr<Node> root(SearchNodeId id) = 0;
  // Threads may call this at the same time.
  [[nodiscard]] virtual std::unique_ptr<NodeSolver> solver(int thread) const = 0;

  // A waiting node as numbers, and back, after root(). Only the default formulation has these.
  virtual void save(const Node& /*node*/, ProofText& /*text*/) const {
    throw std::logic_error("this method cannot save its nodes");
  }
  [[nodiscard]] virtual std::unique_ptr<Node> restore(Numbers& /*numbers*/) const {
    throw std::logic_error("this method cannot restore nodes");
  }
};

using Formulate = std::function<std::unique_ptr<Formulation>(const Problem&)>;

}  // namespace uncross
