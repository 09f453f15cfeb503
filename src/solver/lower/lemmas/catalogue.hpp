// The induced subgraphs of a small dense graph, up to isomorphism: the candidates for lemmas.
#pragma once

#include <map>
#include <vector>

#include "base/stop.hpp"
#include "graph/symmetry.hpp"
#include "solver/lower/search/copy.hpp"

namespace uncross {

struct Lemma {
  Graph graph;         // in canonical form
  Cost bound = 0;      // proven so far
  bool exact = false;  // the bound is the crossing number
  int in_proof = 0;
  Permutation canonical_vertex;  // for each vertex of the graph as the proof states it
};

class Catalogue {
 public:
  // The last lemma is `core` itself, which is simple and unweighted. Before it come, by size, its subgraphs that are
  // cores themselves: but only if it is dense and they are few, which takes symmetry or a small graph.
  Catalogue(const Graph& core, const Stop& stop);

  [[nodiscard]] std::vector<Lemma>& lemmas() { return lemmas_; }
  [[nodiscard]] const std::vector<Lemma>& lemmas() const { return lemmas_; }
  // Null if `canonical` is not one of them.
  [[nodiscard]] Lemma* find(const Graph& canonical);

  // The largest induced subgraphs of `host`, itself included, for which a lemma has a bound.
  [[nodiscard]] std::vector<Copy> copies_in(const Graph& host);

 private:
  std::vector<Lemma> lemmas_;
  std::map<Graph, int> index_of_;
};

}  // namespace uncross
