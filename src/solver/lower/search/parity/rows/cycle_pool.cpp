#include "solver/lower/search/parity/rows/cycle_pool.hpp"

#include <algorithm>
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

}  // namespace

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
