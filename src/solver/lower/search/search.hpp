// The branch-and-cut driver: shows that no drawing beats the incumbent, or finds one that does.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "solver/lower/search/formulation.hpp"
#include "solver/lower/search/node_pool.hpp"

namespace uncross {

class Search {
 public:
  struct Setup {
    int threads = 1;
    std::uint64_t seed = 0;
    std::size_t pool_bytes = std::size_t{32} << 20;  // see NodePool
    ProofStream* proof = nullptr;                    // may be null
    int graph_in_proof = 0;
    std::vector<Copy> copies;
    bool use_kleitman = true;  // see kleitman_residue
    bool scaled = true;        // see Model
    bool is_saved = false;     // see Problem
    Cost enough = kInfinite;   // see Target::settle_for
    // If not null: a count, and that many saved nodes of a search that the proof has begun elsewhere.
    Numbers* resumed = nullptr;
  };
  // Called after each round with the work that it took (0 if the thread is idle) and the node, if open.
  // The thread stops when it returns false.
  using Pacer = std::function<bool(std::int64_t work, const Node* node)>;

  // `graph` is as Model requires. It and `incumbent` outlive the search.
  Search(const Graph& graph, Incumbent& incumbent, const Formulate& formulate, const Setup& setup);

  // Works until the search is over or `pacer` says stop. Calls with different `thread` may run at the same time.
  void run(int thread, const Pacer& pacer);

  // These are for when no thread runs.
  void settle_for(Cost lower_bound) { target_.settle_for(lower_bound); }
  // kInfinite if there is no drawing.
  [[nodiscard]] Cost lower_bound() const;
  [[nodiscard]] std::int64_t nodes() const { return nodes_; }
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }
  // The most that one node has had.
  [[nodiscard]] int variables() const;
  [[nodiscard]] const std::vector<std::unique_ptr<Node>>& open_nodes() const { return pool_.waiting(); }
  // The most crossings that one of `copies` lacks at the point of the weakest open node. Infinite if there is none.
  [[nodiscard]] double shortfall(std::span<const Copy> copies) const;
  // What is proven about the drawings of one node.
  [[nodiscard]] Cost lower_bound(const Node& node) const { return target_.proven_by(node.proven); }
  void save(const Node& node, ProofText& text) const { formulation_->save(node, text); }

 private:
  struct Worker {
    std::unique_ptr<NodeSolver> solver;
    int most_variables = 0;
  };

  bool work_on(std::unique_ptr<Node> node, Worker& worker, const Pacer& pacer);

  Model model_;
  Target target_;
  Problem problem_;
  std::unique_ptr<Formulation> formulation_;
  std::vector<Worker> workers_;
  NodePool pool_;
  std::atomic<std::int64_t> nodes_ = 1;
  std::atomic<bool> has_given_up_ = false;
};

}  // namespace uncross
