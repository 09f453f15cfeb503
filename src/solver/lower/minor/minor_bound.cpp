#include "solver/lower/minor/minor_bound.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kMostCountedEdges = 5000;

// A simple graph that shrinks by contractions.
class Shrinking {
 public:
  explicit Shrinking(const Graph& graph) : neighbours_(graph.vertices) {
    for (EdgeId e = 0; e < graph.edge_count(); ++e) join(graph.edges[e].u, graph.edges[e].v, e);
    for (VertexId v = 0; v < graph.vertices; ++v) alive_.push_back(v);
  }

  [[nodiscard]] int vertices() const { return size_of(alive_); }
  [[nodiscard]] int edges() const { return edges_; }
  [[nodiscard]] const std::vector<EdgeId>& contracted() const { return contracted_; }
  [[nodiscard]] bool has_triangle() const {
    return std::ranges::any_of(alive_, [&](VertexId v) {
      return std::ranges::any_of(neighbours_[v], [&](const auto& link) { return common(v, link.first) > 0; });
    });
  }

  // Contracts a vertex of the least degree so that the fewest edges are lost.
  void shrink() {
    const auto place = std::ranges::min_element(alive_, {}, [&](VertexId v) { return neighbours_[v].size(); });
    const VertexId v = *place;
    alive_.erase(place);
    if (neighbours_[v].empty()) return;
    const auto [into, edge] =
        *std::ranges::min_element(neighbours_[v], {}, [&](const auto& link) { return common(v, link.first); });
    contracted_.push_back(edge);
    for (const auto& [w, e] : neighbours_[v]) {
      neighbours_[w].erase(v);
      --edges_;
      join(into, w, e);
    }
  }

 private:
  void join(VertexId u, VertexId v, EdgeId e) {
    if (u == v || !neighbours_[u].emplace(v, e).second) return;
    neighbours_[v].emplace(u, e);
    ++edges_;
  }
  [[nodiscard]] std::int64_t common(VertexId u, VertexId v) const {
    if (neighbours_[u].size() > neighbours_[v].size()) std::swap(u, v);
    return std::ranges::count_if(neighbours_[u], [&](const auto& link) { return neighbours_[v].contains(link.first); });
  }

  std::vector<std::map<VertexId, EdgeId>> neighbours_;
  std::vector<EdgeId> contracted_;
  std::vector<VertexId> alive_;
  int edges_ = 0;
};

}  // namespace

MinorCount minor_counting_bound(const Graph& graph) {
  MinorCount best;
  if (graph.vertices < 3 || std::max(graph.vertices, graph.edge_count()) > kMostCountedEdges) return best;
  Shrinking minor(graph);
  const auto count = [&](int most_planar_edges) {
    const Cost bound = (minor.edges() - most_planar_edges + 1) / 2;
    if (bound > best.bound) best = {bound, minor.contracted()};
  };
  if (!minor.has_triangle()) count(2 * minor.vertices() - 4);
  for (; minor.vertices() >= 5; minor.shrink()) count(3 * minor.vertices() - 6);
  return best;
}

void MinorCounter::prove(Slice& /*slice*/) {
  for (const Subdivision* const part : {&shrunk_, &block_}) {
    MinorCount count = minor_counting_bound(part->graph);
    if (count.bound <= count_.bound) continue;
    counted_ = part;
    count_ = std::move(count);
  }
  raise_to(std::max<Cost>(count_.bound, 1));
}

void MinorCounter::conclude() {
  if (proof_.stream() == nullptr) return;
  proof_.part(counted_ != nullptr ? *counted_ : through(shrunk_, kuratowski_subdivision(shrunk_.graph)));
  proof_.count(count_.contracted);
}

}  // namespace uncross
