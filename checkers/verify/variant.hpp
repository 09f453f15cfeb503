// The variants: what a proof's drawing and lower bound have to be about, so that they bound that number of its input.
#pragma once

#include <string>

#include "graph.hpp"

namespace verify {

struct Variant {
  std::string name = "plain";
  std::vector<int> marked;
  std::vector<Integer> members;  // of a simultaneous drawing: for each edge, the graphs that hold it, as bits
  bool has_lower_bound = true;   // whether a bound on graph 0 is one for the variant

  [[nodiscard]] bool has_trees() const { return name.ends_with("minor") || name == "hypergraph-tree"; }
};

// Reads the name that follows "variant".
Variant read_variant(Tokens& in);
// Reads what follows the input and its names, and returns graph 0. The name becomes restricted-minor if a vertex that
// could gain by being split is not marked.
Graph derive_graph(Tokens& in, const Graph& input, Variant& variant);

}  // namespace verify
