// Writes one thread's search steps to the proof. It observes: the search runs the same without it.
#pragma once

#include "proof/stream.hpp"
#include "solver/lower/search/parity/branching.hpp"

namespace uncross {

class Recorder {
 public:
  // Does nothing if `proof` is null.
  explicit Recorder(ProofStream* proof) : proof_(proof) {}

  void bound(ParityNode& node, Cost cutoff, const Certificate& certificate);
  // Gives new ids to `zero` and `one`, which still have their parent's.
  void split(const Branch& branch, ParityNode& zero, ParityNode& one);

 private:
  ProofStream* proof_;
  ProofText text_;
};

}  // namespace uncross
