// The step "part": lower bounds for trees and for simultaneous drawings, from subdivided subgraphs of the input.
#pragma once

#include <functional>
#include <utility>

#include "variant.hpp"

namespace verify {

constexpr int kDeepestCase = 1000;

// Reads a whole proof of the plain crossing number. Returns its graph and its lower bound.
using ReadIncluded = std::function<std::pair<Graph, Integer>()>;

// Reads such a proof, which has to be about `graph`, and returns its lower bound.
Integer included_bound(const ReadIncluded& read, const Graph& graph);

class Parts {
 public:
  // Both outlive this object.
  Parts(const Graph& input, const Variant& variant);

  // Reads what follows "part". The bounds that it returns add up.
  Integer check(Tokens& in, const ReadIncluded& read_included);

 private:
  struct Subdivision {
    Graph graph;
    std::vector<int> image;
    std::vector<Integer> members;  // for each edge, the graphs that hold all of its path
  };

  Subdivision read_subdivision(Tokens& in, Integer mask);

  const Graph& input_;
  const Variant& variant_;
  std::vector<bool> marked_;
  std::vector<Integer> unused_;  // for each edge, the graphs in which no part has it
  Components linked_;            // marked vertices, by the parts that touch them
};

}  // namespace verify
