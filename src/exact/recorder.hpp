// Writes one thread's search steps to the proof. It observes: the search runs the same without it.
#pragma once

#include "exact/branching.hpp"
#include "proof/stream.hpp"

namespace uncross {

class Recorder {
 public:
  // Does nothing if `proof` is null.
  explicit Recorder(ProofStream* proof) : proof_(proof) {}

  // `graph` is the number under which the proof knows the model's graph.
  void root(Node& node, int graph, bool uses_parity);
  void bound(Node& node, Cost cutoff, const Certificate& certificate);
  // Gives new ids to `zero` and `one`, which still have their parent's.
  void split(const Branch& branch, Node& zero, Node& one);

 private:
  ProofStream* proof_;
  ProofText text_;
};

}  // namespace uncross
