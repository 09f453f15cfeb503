// Writes one thread's steps of the ordering formulation to the proof.
#pragma once

#include "solver/lower/search/published/observer.hpp"

namespace uncross::published {

class ProofLog : public Observer {
 public:
  explicit ProofLog(ProofStream& proof) : proof_(proof) {}

  void sort(SearchNodeId root, bool by_edges, const std::vector<std::vector<VertexId>>& classes);
  void bound(const LpNode& node, Cost cutoff, const Certificate& certificate) override;
  void split(const Branch& branch, LpNode& zero, LpNode& one) override;

 private:
  ProofStream& proof_;
  ProofText text_;
};

}  // namespace uncross::published
