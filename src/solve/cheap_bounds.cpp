#include "solve/cheap_bounds.hpp"

#include <algorithm>
#include <vector>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/kuratowski.hpp"
#include "graph/planarity.hpp"
#include "heuristic/annealer.hpp"
#include "parity/formulation.hpp"
#include "reduce/reduction.hpp"
#include "search/search.hpp"

namespace uncross {
namespace {

bool is_bipartite(const Graph& graph) {
  UnionFind colours(2 * graph.vertices);
  for (const Edge& edge : graph.edges) {
    colours.unite(2 * edge.u, 2 * edge.v + 1);
    colours.unite(2 * edge.u + 1, 2 * edge.v);
    if (colours.find(2 * edge.u) == colours.find(2 * edge.u + 1)) return false;
  }
  return true;
}

// Takes subdivisions out of balls that grow until they are not planar. Small balls give short subdivisions, quickly.
class Packer {
 public:
  Packer(const Graph& graph, Statements& proof, int graph_in_proof, const Stop& stop)
      : graph_(graph),
        proof_(proof),
        graph_in_proof_(graph_in_proof),
        stop_(stop),
        darts_(darts_by_tail(graph)),
        maker_(graph),
        used_(graph.edges.size(), false),
        rank_(graph.vertices, -1),
        work_left_(kWorkPerEdge * graph.edge_count() + kLeastWork) {}

  Cost run() {
    std::vector<EdgeId> uncrossable;
    for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
      if (!graph_.edges[e].crossable()) uncrossable.push_back(e);
    }
    take_subdivision(uncrossable);
    std::vector<bool> exhausted(graph_.vertices, false);
    for (const VertexId centre : Rng(0).permutation(graph_.vertices)) {
      for (int size = kSmallestBall; !exhausted[centre] && may_go_on(); size *= 4) {
        const std::vector<EdgeId> edges = ball(centre, size);
        if (take_subdivision(edges)) break;
        if (size_of(edges) >= size) continue;
        for (const VertexId v : reached_) exhausted[v] = true;
      }
    }
    return total_;
  }

 private:
  static constexpr int kSmallestBall = 24;
  static constexpr std::int64_t kWorkPerEdge = 20;
  static constexpr std::int64_t kLeastWork = 2'000'000;

  [[nodiscard]] bool may_go_on() const { return total_ != kInfinite && work_left_ > 0 && !stop_.reached(); }

  // About `size` unused edges nearest to `centre`; fewer only if that is all of its component.
  std::vector<EdgeId> ball(VertexId centre, int size) {
    std::vector<EdgeId> edges;
    reached_.assign(1, centre);
    rank_[centre] = 0;
    for (int next = 0; next < size_of(reached_) && size_of(edges) < size; ++next) {
      for (const DartId dart : darts_[reached_[next]]) {
        int& rank = rank_[graph_.head(dart)];
        if (used_[edge_of(dart)]) continue;
        if (rank < 0) {
          rank = size_of(reached_);
          reached_.push_back(graph_.head(dart));
        }
        if (rank < next) edges.push_back(edge_of(dart));
      }
      work_left_ -= 1 + darts_.length(reached_[next]) / 8;
    }
    for (const VertexId v : reached_) rank_[v] = -1;
    return edges;
  }

  bool take_subdivision(const std::vector<EdgeId>& edges) {
    work_left_ -= size_of(edges);
    const Graph local = maker_.make(edges).graph;
    if (is_planar(local)) return false;
    std::vector<EdgeId> subdivision;
    for (const KuratowskiPath& path : kuratowski_paths(local)) {
      for (const DartId dart : path) subdivision.push_back(edges[edge_of(dart)]);
    }
    for (const EdgeId e : subdivision) used_[e] = true;
    total_ = saturating_sum(total_, crossing_number(maker_.make(subdivision)));
    work_left_ -= 3 * size_of(edges) + 500;
    return true;
  }

  Cost crossing_number(const Subgraph& subdivision) {
    Core core = std::move(reduce(subdivision.graph).cores.front());
    for (VertexId& v : core.vertex_in_input) v = subdivision.vertex_in_parent[v];
    for (Bundle& bundle : core.bundles) {
      for (Flow& flow : bundle.flow) flow.dart = subdivision.in_parent(flow.dart);
    }
    const int number = proof_.piece(
        graph_in_proof_, core.graph,
        core.vertex_in_input, [&](EdgeId e) -> const auto& { return core.bundles[e].flow; });
    Incumbent incumbent(core.graph);
    Annealer(core.graph, incumbent, 0).run(0, stop_);
    Search search(core.graph, incumbent, parity_formulation(), {.proof = proof_.stream(), .graph_in_proof = number});
    search.run(0, [&](std::int64_t, const Node*) { return !stop_.reached(); });
    return search.lower_bound();
  }

  const Graph& graph_;
  Statements& proof_;
  int graph_in_proof_;
  const Stop& stop_;
  Lists darts_;
  SubgraphMaker maker_;
  std::vector<bool> used_;
  std::vector<int> rank_;  // in reached_, while a ball grows
  std::vector<VertexId> reached_;
  std::int64_t work_left_;
  Cost total_ = 0;
};

}  // namespace

Cost euler_bound(const Graph& graph) {
  const Cost vertices = graph.vertices;
  const Cost excess = graph.edge_count() - (is_bipartite(graph) ? 2 * vertices - 4 : 3 * vertices - 6);
  if (excess <= 0) return 0;
  const auto lighter = [](const Edge& e, const Edge& f) { return e.weight < f.weight; };
  const Edge& lightest = *std::min_element(graph.edges.begin(), graph.edges.end(), lighter);
  return lightest.crossable() ? excess * lightest.weight * lightest.weight : kInfinite;
}

Cost packing_bound(const Graph& graph, Statements& proof, int graph_in_proof, const Stop& stop) {
  return Packer(graph, proof, graph_in_proof, stop).run();
}

}  // namespace uncross
