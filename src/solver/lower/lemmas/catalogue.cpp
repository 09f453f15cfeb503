#include "solver/lower/lemmas/catalogue.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/blocks.hpp"
#include "graph/planarity.hpp"

namespace uncross {
namespace {

constexpr int kMostVertices = 18;
constexpr double kLeastDensity = 2.2;  // edges per vertex
constexpr int kMostClasses = 700;
constexpr int kMostSubsets = 2000;  // looked at in one host, give or take a level
constexpr int kFewestVertices = 5;

// Vertex i of the result is vertices[i].
Graph induced(const Graph& graph, const std::vector<VertexId>& vertices) {
  std::vector<VertexId> position(graph.vertices, -1);
  for (int i = 0; i < size_of(vertices); ++i) position[vertices[i]] = i;
  Graph result{.vertices = size_of(vertices), .edges = {}};
  for (const Edge& edge : graph.edges) {
    if (position[edge.u] >= 0 && position[edge.v] >= 0) result.edges.push_back({position[edge.u], position[edge.v]});
  }
  return result;
}

// Calls `visit` with each set of `size` vertices.
template <class Visit>
void for_each_subset(int vertices, int size, Visit visit) {
  std::vector<char> chosen(vertices, 0);
  std::fill_n(chosen.begin(), size, 1);
  do {
    std::vector<VertexId> subset;
    for (VertexId v = 0; v < vertices; ++v) {
      if (chosen[v] != 0) subset.push_back(v);
    }
    visit(subset);
  } while (std::prev_permutation(chosen.begin(), chosen.end()));
}

bool is_own_core(const Graph& graph) {
  const Lists darts = darts_by_tail(graph);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (darts.length(v) < 3) return false;
  }
  return blocks_of(graph).size() == 1;
}

// The non-planar induced subgraphs, by their number of vertices first. Just `whole` if they are too many.
std::set<Graph> subgraph_classes(const Graph& whole, const Stop& stop) {
  std::set<Graph> classes{whole};
  if (whole.vertices > kMostVertices || whole.edge_count() < kLeastDensity * whole.vertices) return classes;
  // New classes are smaller than the one at hand, so this walk from the back reaches them all.
  for (auto next = classes.end(); next != classes.begin();) {
    const Graph& graph = *--next;
    for_each_subset(graph.vertices, graph.vertices - 1, [&](const std::vector<VertexId>& subset) {
      if (const Graph sub = induced(graph, subset); !is_planar(sub)) classes.insert(canonical_form(sub).graph);
    });
    if (size_of(classes) > kMostClasses || stop.reached()) return {whole};
  }
  return classes;
}

}  // namespace

Catalogue::Catalogue(const Graph& core, const Stop& stop) {
  for (const Graph& graph : subgraph_classes(canonical_form(core).graph, stop)) {
    if (!is_own_core(graph)) continue;
    index_of_[graph] = size_of(lemmas_);
    Lemma& lemma = lemmas_.emplace_back(Lemma{.graph = graph});
    lemma.canonical_vertex.resize(graph.vertices);
    std::iota(lemma.canonical_vertex.begin(), lemma.canonical_vertex.end(), 0);
  }
}

Lemma* Catalogue::find(const Graph& canonical) {
  const auto found = index_of_.find(canonical);
  return found == index_of_.end() ? nullptr : &lemmas_[found->second];
}

std::vector<Copy> Catalogue::copies_in(const Graph& host) {
  int largest = 0;
  for (const Lemma& lemma : lemmas_)
    largest = lemma.bound > 0 ? std::min(lemma.graph.vertices, host.vertices) : largest;
  const int smallest = lemmas_.size() == 1 ? host.vertices : kFewestVertices;
  std::vector<Copy> copies;
  int subsets = 0;
  for (int size = largest; size >= smallest && subsets < kMostSubsets; --size) {
    for_each_subset(host.vertices, size, [&](const std::vector<VertexId>& subset) {
      if (++subsets > 2 * kMostSubsets) return;
      const CanonicalForm form = canonical_form(induced(host, subset));
      const Lemma* const lemma = find(form.graph);
      if (lemma == nullptr || lemma->bound == 0) return;
      Copy& copy = copies.emplace_back(Copy{lemma->in_proof, static_cast<int>(lemma->bound), {}});
      for (const VertexId v : lemma->canonical_vertex) copy.vertices.push_back(subset[form.order[v]]);
    });
  }
  return copies;
}

}  // namespace uncross
