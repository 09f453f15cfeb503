// A bound for a lemma, whose steps enter the proof only once something needs them.
#pragma once

#include <functional>
#include <memory>
#include <utility>

#include "proof/statements.hpp"
#include "proof/theorems.hpp"

namespace uncross {

struct Argument {
  Cost bound = 0;
  Theorems theorems;                            // that it rests on, also through other facts
  std::function<void(Statements&, int)> write;  // its steps, about the graph with that number
};

// It never changes, so those that rest on it know what they rest on.
class Fact {
 public:
  // `graph` outlives the fact. With `in_proof` the steps have been written, about the graph with that number.
  Fact(const Graph& graph, Argument argument, int in_proof = 0)
      : graph_(graph), argument_(std::move(argument)), in_proof_(in_proof) {}

  [[nodiscard]] Cost bound() const { return argument_.bound; }
  [[nodiscard]] const Theorems& theorems() const { return argument_.theorems; }

  // Returns the number of its graph.
  int state(Statements& proof) {
    if (in_proof_ > 0) return in_proof_;
    const int number = proof.lemma(graph_);
    argument_.write(proof, number);
    return in_proof_ = number;
  }

 private:
  const Graph& graph_;
  Argument argument_;
  int in_proof_;
};

}  // namespace uncross
