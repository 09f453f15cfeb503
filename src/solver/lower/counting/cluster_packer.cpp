#include "solver/lower/counting/cluster_packer.hpp"

#include <algorithm>
#include <numeric>
#include <queue>

#include "base/size.hpp"
#include "solver/lower/counting/theorem_prover.hpp"

namespace uncross {
namespace {

constexpr int kLeastClusterDegree = 8;  // Euler's bound and the pieces do as well on smaller clusters
constexpr Cost kFewestCitedCrossings = 36;
constexpr std::int64_t kMostClusterWork = 30'000'000;

Citation citation_of(const Cluster& cluster) {
  const int vertices = size_of(cluster.vertices);
  if (cluster.is_clique()) return {kHararyHill, hill_number(vertices)};
  return {kZarankiewicz, zarankiewicz_number(cluster.side, vertices - cluster.side)};
}

}  // namespace

// Half of the work goes to rating the vertices. Then the best one has its cluster taken, unless that has shrunk.
void ClusterPacker::prove(Slice& slice) {
  if (slice.stop.reached()) return;
  ClusterFinder finder(core_, seed_);
  const auto best_around = [&](VertexId v) {
    std::vector<Cluster> found = finder.around(v);
    found.emplace_back();
    return std::ranges::max(found, {}, [](const Cluster& cluster) { return citation_of(cluster).crossings; });
  };
  std::vector<VertexId> order(core_.vertices);
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](VertexId v) { return finder.degree(v) < kLeastClusterDegree; });
  std::ranges::stable_sort(order, std::greater(), [&](VertexId v) { return finder.degree(v); });
  std::priority_queue<std::pair<Cost, VertexId>> rated;
  for (const VertexId v : order) {
    if (finder.work() > kMostClusterWork / 2 || slice.stop.reached()) break;
    rated.emplace(citation_of(best_around(v)).crossings, v);
  }
  Cost sum = 0;
  while (!rated.empty() && rated.top().first >= kFewestCitedCrossings &&
         (sum == 0 || (finder.work() < kMostClusterWork && !slice.stop.reached()))) {
    const auto [expected, v] = rated.top();
    rated.pop();
    Cluster cluster = best_around(v);
    const Citation citation = citation_of(cluster);
    rated.emplace(citation.crossings, v);
    if (citation.crossings < expected) continue;
    sum += citation.crossings;
    add_theorems(theorems_, {citation.theorem});
    finder.remove(clusters_.emplace_back(std::move(cluster)));
  }
  raise_to(sum);
}

void ClusterPacker::conclude() {
  std::vector<Statements::Term> terms;
  for (const Cluster& cluster : clusters_) {
    terms.push_back({proof_.lemma(cluster.graph()), cluster.vertices});
    proof_.theorem(terms.back().graph, citation_of(cluster).theorem);
  }
  proof_.sum(graph_in_proof_, terms);
}

}  // namespace uncross
