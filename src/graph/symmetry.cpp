#include "graph/symmetry.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

#include "base/size.hpp"
#include "graph/basics.hpp"

// nauty's headers are C, and define many macros.
#define _Thread_local thread_local
#include <nausparse.h>

namespace uncross {
namespace {

// nauty's callback takes no argument of ours.
thread_local std::vector<Permutation>* found = nullptr;

void keep_generator(int /*count*/, int* permutation, int* /*orbits*/, int /*orbit_count*/, int /*fixed*/, int size) {
  found->emplace_back(permutation, permutation + size);
}

// Returns the canonical order if `canonical`.
Permutation run_nauty(const Graph& input, std::span<const std::int64_t> colours, bool canonical,
                      std::vector<Permutation>& generators) {
  const int n = input.vertices;
  const Lists darts = darts_by_tail(input);
  std::vector<std::size_t> starts;
  std::vector<int> degrees;
  std::vector<int> neighbours;
  for (VertexId v = 0; v < n; ++v) {
    starts.push_back(neighbours.size());
    degrees.push_back(darts.length(v));
    for (const DartId dart : darts[v]) neighbours.push_back(input.head(dart));
  }
  sparsegraph sparse{neighbours.size(), starts.data(),     n, degrees.data(), neighbours.data(), nullptr, starts.size(),
                     degrees.size(),    neighbours.size(), 0};

  Permutation order(n);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](VertexId u, VertexId v) { return colours[u] < colours[v]; });
  std::vector<int> cell_goes_on(n, 0);
  for (int i = 0; i + 1 < n; ++i) cell_goes_on[i] = colours[order[i]] == colours[order[i + 1]] ? 1 : 0;

  DEFAULTOPTIONS_SPARSEGRAPH(options);
  options.defaultptn = FALSE;
  options.getcanon = canonical ? TRUE : FALSE;
  options.userautomproc = keep_generator;
  statsblk statistics{};
  sparsegraph relabelled{};
  std::vector<int> orbits(n);
  found = &generators;
  sparsenauty(&sparse, order.data(), cell_goes_on.data(), orbits.data(), &options, &statistics, &relabelled);
  SG_FREE(relabelled);
  // Its work space belongs to this thread, which may be about to end.
  nauty_freedyn();
  nautil_freedyn();
  nausparse_freedyn();
  return order;
}

}  // namespace

std::vector<Permutation> automorphisms(const Graph& graph, std::span<const std::int64_t> colours) {
  std::vector<Permutation> generators;
  run_nauty(graph, colours, false, generators);
  return generators;
}

std::vector<std::vector<VertexId>> twin_classes(const Graph& graph) {
  const Lists darts = darts_by_tail(graph);
  std::vector<std::vector<VertexId>> classes;
  std::map<std::vector<VertexId>, int> class_of;  // by the neighbours, without the vertex itself and with it
  for (VertexId v = 0; v < graph.vertices; ++v) {
    std::vector<VertexId> open;
    for (const DartId dart : darts[v]) open.push_back(graph.head(dart));
    std::sort(open.begin(), open.end());
    std::vector<VertexId> closed = open;
    closed.insert(std::ranges::upper_bound(closed, v), v);
    const int number = std::min(class_of.try_emplace(open, size_of(classes)).first->second,
                                class_of.try_emplace(closed, size_of(classes)).first->second);
    if (number == size_of(classes)) classes.emplace_back();
    classes[number].push_back(v);
  }
  return classes;
}

CanonicalForm canonical_form(const Graph& graph) {
  std::vector<Permutation> generators;
  CanonicalForm form{{graph.vertices, {}},
                     run_nauty(graph, std::vector<std::int64_t>(graph.vertices, 0), true, generators)};
  std::vector<VertexId> position(graph.vertices);
  for (VertexId v = 0; v < graph.vertices; ++v) position[form.order[v]] = v;
  for (const Edge& edge : graph.edges) {
    form.graph.edges.push_back(
        {std::min(position[edge.u], position[edge.v]), std::max(position[edge.u], position[edge.v])});
  }
  std::sort(form.graph.edges.begin(), form.graph.edges.end());
  return form;
}

}  // namespace uncross
