#include "solver/lower/search/parity/rows/cycle_pool.hpp"

#include <algorithm>
#include <bitset>
#include <vector>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kLongest = 24;
constexpr int kStepsPerCycle = 400;  // bounds the enumeration on graphs with few short cycles

class Enumerator {
 public:
  Enumerator(const Model& model, int wanted)
      : model_(model), graph_(model.graph()), touching_(graph_.vertices, 0), steps_left_(wanted * kStepsPerCycle) {}

  // Adds the chordless cycles of one length whose lowest vertex is `start`.
  void collect(VertexId start, int length) {
    start_ = start;
    length_ = length;
    measure_distances();
    for (const DartId dart : model_.darts_at(start)) {
      if (graph_.head(dart) > start) extend(dart);
    }
  }

  [[nodiscard]] bool exhausted() const { return steps_left_ <= 0; }
  std::vector<std::vector<DartId>> cycles;

 private:
  void measure_distances() {
    distance_.assign(graph_.vertices, length_);
    distance_[start_] = 0;
    queue_.assign(1, start_);
    for (int next = 0; next < size_of(queue_) && 2 * distance_[queue_[next]] + 1 < length_; ++next) {
      for (const DartId dart : model_.darts_at(queue_[next])) {
        const VertexId w = graph_.head(dart);
        if (w < start_ || distance_[w] < length_) continue;
        distance_[w] = distance_[queue_[next]] + 1;
        queue_.push_back(w);
      }
    }
  }

  void extend(DartId entry) {
    const VertexId v = graph_.head(entry);
    path_.push_back(entry);
    --steps_left_;
    if (size_of(path_) > 1 && distance_[v] == 1) {
      close_at(v);
    } else {
      for (const DartId dart : model_.darts_at(v)) ++touching_[graph_.head(dart)];
      ++touching_[v];
      for (const DartId dart : model_.darts_at(v)) {
        const VertexId w = graph_.head(dart);
        if (w > start_ && touching_[w] == 1 && size_of(path_) + 1 + distance_[w] <= length_ && !exhausted())
          extend(dart);
      }
      --touching_[v];
      for (const DartId dart : model_.darts_at(v)) --touching_[graph_.head(dart)];
    }
    path_.pop_back();
  }

  void close_at(VertexId last) {
    if (size_of(path_) + 1 != length_ || last < graph_.head(path_.front())) return;
    for (const DartId dart : model_.darts_at(last)) {
      if (graph_.head(dart) == start_) cycles.emplace_back(path_).push_back(dart);
    }
  }

  const Model& model_;
  const Graph& graph_;
  std::vector<int> touching_;  // path vertices other than the start that are, or are next to, this vertex
  std::vector<int> distance_;  // from the start, through higher vertices
  std::vector<VertexId> queue_;
  std::vector<DartId> path_;
  VertexId start_ = 0;
  int length_ = 0;
  int steps_left_;
};

// Empty if `edge` is a bridge.
std::vector<DartId> shortest_cycle_through(const Model& model, EdgeId edge) {
  const Graph& graph = model.graph();
  const VertexId goal = graph.edges[edge].u;
  std::vector<DartId> entry(graph.vertices, -1);
  std::vector<VertexId> queue{graph.edges[edge].v};
  entry[queue.front()] = 2 * edge;
  for (int next = 0; next < size_of(queue) && entry[goal] < 0; ++next) {
    for (const DartId dart : model.darts_at(queue[next])) {
      if (edge_of(dart) == edge || entry[graph.head(dart)] >= 0) continue;
      entry[graph.head(dart)] = dart;
      queue.push_back(graph.head(dart));
    }
  }
  if (entry[goal] < 0) return {};
  std::vector<DartId> cycle{twin(entry[goal])};
  while (graph.head(cycle.back()) != goal) cycle.push_back(twin(entry[graph.head(cycle.back())]));
  return cycle;
}

// Those that an edge closes in a tree of shortest paths from `root`, and that pass through it.
void add_cycles_through(const Model& model, VertexId root, std::vector<std::vector<DartId>>& cycles) {
  const Graph& graph = model.graph();
  std::vector<DartId> entry(graph.vertices, -1);
  std::vector<VertexId> branch(graph.vertices, -1);  // the neighbour of the root on the way to each vertex
  std::vector<VertexId> queue{branch[root] = root};
  for (int next = 0; next < size_of(queue); ++next) {
    for (const DartId dart : model.darts_at(queue[next])) {
      const VertexId w = graph.head(dart);
      if (branch[w] >= 0) continue;
      entry[w] = dart;
      branch[w] = next == 0 ? w : branch[queue[next]];
      queue.push_back(w);
    }
  }
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    const Edge& edge = graph.edges[e];
    if (branch[edge.u] == branch[edge.v] || edge.has(root)) continue;
    std::vector<DartId>& cycle = cycles.emplace_back(1, 2 * e);
    for (VertexId v = edge.u; v != root; v = graph.tail(entry[v])) cycle.insert(cycle.begin(), entry[v]);
    for (VertexId v = edge.v; v != root; v = graph.tail(entry[v])) cycle.push_back(twin(entry[v]));
  }
}

// Gaussian elimination modulo 2.
class CycleSpace {
 public:
  // False if it is a sum of those before.
  bool add(std::span<const DartId> cycle) {
    Edges edges;
    for (const DartId dart : cycle) edges.flip(edge_of(dart));
    for (const auto& [pivot, other] : basis_) {
      if (edges[pivot]) edges ^= other;
    }
    if (edges.none()) return false;
    EdgeId pivot = 0;
    while (!edges[pivot]) ++pivot;
    basis_.emplace_back(pivot, edges);
    return true;
  }

 private:
  using Edges = std::bitset<kMaxExactEdges>;
  std::vector<std::pair<EdgeId, Edges>> basis_;
};

}  // namespace

Lists spanning_cycles(const Model& model, Rng& rng) {
  constexpr int kRoots = 24;
  Lists pool = short_cycles(model, model.graph().edge_count(), rng);
  CycleSpace space;
  for (int i = 0; i < pool.size(); ++i) space.add(pool[i]);
  std::vector<std::vector<DartId>> cycles;
  const std::vector<int> roots = rng.permutation(model.graph().vertices);
  for (int i = 0; i < std::min(kRoots, size_of(roots)); ++i) add_cycles_through(model, roots[i], cycles);
  std::ranges::stable_sort(cycles, {}, [](const auto& cycle) { return cycle.size(); });
  for (const std::vector<DartId>& cycle : cycles) {
    if (!space.add(cycle)) continue;
    for (const DartId dart : cycle) pool.push(dart);
    pool.close();
  }
  return pool;
}

void vary_cycle(const Model& model, std::vector<DartId>& cycle, Rng& rng) {
  constexpr int kLongestArc = 3;
  const Graph& graph = model.graph();
  std::rotate(cycle.begin(), cycle.begin() + rng.below(size_of(cycle)), cycle.end());
  const int arc = 1 + rng.below(std::min(kLongestArc, size_of(cycle) - 2));
  const VertexId goal = graph.tail(cycle[0]);
  std::vector<DartId> entry(graph.vertices, -1);
  for (int i = arc; i < size_of(cycle); ++i) entry[graph.tail(cycle[i])] = cycle[i - 1];
  std::vector<VertexId> queue{graph.tail(cycle[arc])};
  const EdgeId avoided = edge_of(cycle[rng.below(arc)]);
  for (int next = 0; next < size_of(queue) && entry[goal] < 0; ++next) {
    const auto darts = model.darts_at(queue[next]);
    for (const int i : rng.permutation(size_of(darts))) {
      if (edge_of(darts[i]) == avoided || entry[graph.head(darts[i])] >= 0) continue;
      entry[graph.head(darts[i])] = darts[i];
      queue.push_back(graph.head(darts[i]));
    }
  }
  if (entry[goal] < 0) return;
  cycle.erase(cycle.begin(), cycle.begin() + arc);
  for (VertexId v = goal; v != queue[0]; v = graph.tail(entry[v])) cycle.push_back(twin(entry[v]));
}

Lists short_cycles(const Model& model, int wanted, Rng& rng) {
  const Graph& graph = model.graph();
  Enumerator enumerator(model, wanted);
  std::vector<std::vector<DartId>>& cycles = enumerator.cycles;
  const int longest = std::min(graph.vertices, kLongest);
  for (int length = 3; length <= longest && size_of(cycles) < wanted && !enumerator.exhausted(); ++length) {
    for (VertexId start = 0; start < graph.vertices; ++start) enumerator.collect(start, length);
  }
  std::vector<bool> covered(graph.edges.size(), false);
  for (const auto& cycle : cycles) {
    for (const DartId dart : cycle) covered[edge_of(dart)] = true;
  }
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (covered[e]) continue;
    if (auto cycle = shortest_cycle_through(model, e); !cycle.empty()) cycles.push_back(std::move(cycle));
  }
  rng.shuffle(cycles);
  Lists pool;
  for (const auto& cycle : cycles) {
    for (const DartId dart : cycle) pool.push(dart);
    pool.close();
  }
  return pool;
}

}  // namespace uncross
