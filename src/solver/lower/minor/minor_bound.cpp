#include "solver/lower/minor/minor_bound.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kMostCountedEdges = 5000;

// A simple graph that shrinks by contractions.
class Shrinking {
 public:
  explicit Shrinking(const Graph& graph) : neighbours_(graph.vertices) {
    for (const Edge& edge : graph.edges) join(edge.u, edge.v);
    for (VertexId v = 0; v < graph.vertices; ++v) alive_.push_back(v);
  }

  [[nodiscard]] int vertices() const { return size_of(alive_); }
  [[nodiscard]] int edges() const { return edges_; }
  [[nodiscard]] bool has_triangle() const {
    return std::ranges::any_of(alive_, [&](VertexId v) {
      return std::ranges::any_of(neighbours_[v], [&](VertexId w) { return common(v, w) > 0; });
    });
  }

  // Contracts a vertex of the least degree so that the fewest edges are lost.
  void shrink() {
    const auto place = std::ranges::min_element(alive_, {}, [&](VertexId v) { return neighbours_[v].size(); });
    const VertexId v = *place;
    alive_.erase(place);
    if (neighbours_[v].empty()) return;
    const VertexId into = *std::ranges::min_element(neighbours_[v], {}, [&](VertexId w) { return common(v, w); });
    for (const VertexId w : neighbours_[v]) {
      neighbours_[w].erase(v);
      --edges_;
      join(into, w);
    }
  }

 private:
  void join(VertexId u, VertexId v) {
    if (u == v || !neighbours_[u].insert(v).second) return;
    neighbours_[v].insert(u);
    ++edges_;
  }
  [[nodiscard]] std::int64_t common(VertexId u, VertexId v) const {
    if (neighbours_[u].size() > neighbours_[v].size()) std::swap(u, v);
    return std::ranges::count_if(neighbours_[u], [&](VertexId w) { return neighbours_[v].contains(w); });
  }

  std::vector<std::set<VertexId>> neighbours_;
  std::vector<VertexId> alive_;
  int edges_ = 0;
};

}  // namespace

Cost minor_counting_bound(const Graph& graph) {
  if (graph.vertices < 3 || std::max(graph.vertices, graph.edge_count()) > kMostCountedEdges) return 0;
  Shrinking minor(graph);
  int excess = minor.has_triangle() ? 0 : std::max(minor.edges() - (2 * minor.vertices() - 4), 0);
  for (; minor.vertices() >= 5; minor.shrink()) excess = std::max(excess, minor.edges() - (3 * minor.vertices() - 6));
  return (excess + 1) / 2;
}

}  // namespace uncross
