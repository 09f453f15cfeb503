#include "graph/insertion.hpp"

#include <algorithm>
#include <numeric>
#include <queue>
#include <utility>

#include "base/size.hpp"
#include "graph/blocks.hpp"
#include "graph/faces.hpp"
#include "graph/planarity.hpp"
#include "graph/tree_path.hpp"

namespace uncross {
namespace {

// What a route meets: an edge that it crosses, or a vertex where it starts, passes or ends.
struct Station {
  EdgeId edge = -1;
  VertexId vertex = -1;
  int previous = -1;
};

struct Reached {
  Cost cost = kInfinite;
  int station = -1;  // the latest
};

// A block on the way, between two cut vertices; -1 stands for the sources or the targets.
struct Leg {
  int block = 0;
  VertexId from = -1;
  VertexId to = -1;
};

std::vector<bool> marks_of(const std::vector<VertexId>& members, int vertices) {
  std::vector<bool> marks(vertices, false);
  for (const VertexId v : members) marks[v] = true;
  return marks;
}

// None if a source is a target.
std::vector<Leg> legs_of(const InsertionTask& task, const Lists& blocks, const std::vector<bool>& is_target) {
  const Graph& graph = task.graph;
  std::vector<int> block_of(graph.edges.size(), -1);
  for (int block = 0; block < blocks.size(); ++block) {
    for (const EdgeId e : blocks[block]) block_of[e] = block;
  }
  const Lists darts = darts_by_tail(graph);
  std::vector<DartId> came_by(graph.vertices, -1);
  std::vector<bool> seen = marks_of(task.sources, graph.vertices);
  std::vector<VertexId> queue = task.sources;
  std::size_t next = 0;
  for (; !is_target[queue[next]]; ++next) {
    for (const DartId dart : darts[queue[next]]) {
      if (seen[graph.head(dart)]) continue;
      seen[graph.head(dart)] = true;
      came_by[graph.head(dart)] = dart;
      queue.push_back(graph.head(dart));
    }
  }
  std::vector<Leg> legs;
  for (VertexId v = queue[next]; came_by[v] >= 0; v = graph.tail(came_by[v])) {
    const int block = block_of[edge_of(came_by[v])];
    if (!legs.empty() && legs.back().block == block) continue;
    if (!legs.empty()) legs.back().from = v;
    legs.push_back({.block = block, .to = legs.empty() ? -1 : v});
  }
  std::reverse(legs.begin(), legs.end());
  return legs;
}

// The new vertices stand for none of the parent's.
void subdivide_parallels(Subgraph& block) {
  const std::vector<EdgeId> first = first_parallels(block.graph);
  for (EdgeId e = 0; e < size_of(first); ++e) {
    if (first[e] == e) continue;
    const Edge edge = block.graph.edges[e];
    block.graph.edges[e].v = block.graph.vertices;
    block.graph.edges.push_back({block.graph.vertices++, edge.v, edge.weight});
    block.vertex_in_parent.push_back(-1);
    block.edge_in_parent.push_back(block.edge_in_parent[e]);
  }
}

// Shortest paths among the faces, and then the vertices, of one stage in any of its embeddings.
class StageSearch {
 public:
  StageSearch(const InsertionTask& task, const Subgraph& block, const Stage& stage, std::vector<Station>& stations)
      : task_(task),
        block_(block),
        stage_(stage),
        stations_(stations),
        faces_(trace_faces(plane_embedding(stage.part.graph).value())),
        darts_(darts_by_tail(stage.part.graph)),
        labels_(faces_.boundary.size() + stage.part.graph.vertices) {}

  void start_around(VertexId v, Reached start) {
    for (const DartId dart : darts_[v]) reach(faces_.left_of[dart], start, {});
  }
  void start_beside(EdgeId e, Reached start) {
    for (const DartId dart : {2 * e, 2 * e + 1}) reach(faces_.left_of[dart], start, {});
  }
  void start_in(VertexId v, Reached start) { reach(faces_.boundary.size() + v, start, {}); }

  void run() {
    while (!heap_.empty()) {
      const auto [cost, node] = heap_.top();
      heap_.pop();
      if (cost > labels_[node].cost) continue;
      node < faces_.boundary.size() ? leave_face(node) : leave_vertex(node - faces_.boundary.size());
    }
  }

  [[nodiscard]] Reached in(VertexId v) const { return labels_[faces_.boundary.size() + v]; }
  [[nodiscard]] Reached beside(EdgeId e) const {
    const Reached left = labels_[faces_.left_of[2 * e]];
    const Reached right = labels_[faces_.left_of[2 * e + 1]];
    return left.cost <= right.cost ? left : right;
  }

 private:
  void reach(int node, Reached how, Station by) {
    if (how.cost >= labels_[node].cost) return;
    if (by.edge >= 0 || by.vertex >= 0) {
      by.previous = std::exchange(how.station, size_of(stations_));
      stations_.push_back(by);
    }
    labels_[node] = how;
    heap_.emplace(how.cost, node);
  }

  void leave_face(int face) {
    const Reached here = labels_[face];
    for (const DartId dart : faces_.boundary[face]) {
      start_in(stage_.part.graph.tail(dart), here);
      if (edge_of(dart) == stage_.entry || edge_of(dart) == stage_.exit) continue;
      const EdgeId e = block_.edge_in_parent[stage_.part.edge_in_parent[edge_of(dart)]];
      reach(faces_.left_of[twin(dart)], {saturating_sum(here.cost, task_.graph.edges[e].weight), here.station},
            {.edge = e});
    }
  }

  void leave_vertex(VertexId local) {
    const VertexId v = block_.vertex_in_parent[stage_.part.vertex_in_parent[local]];
    if (v < 0 || task_.passable.empty() || !task_.passable[v]) return;
    const Reached here = in(local);
    for (const DartId dart : darts_[local]) reach(faces_.left_of[dart], {here.cost + 1, here.station}, {.vertex = v});
  }

  using Entry = std::pair<Cost, int>;

  const InsertionTask& task_;
  const Subgraph& block_;
  const Stage& stage_;
  std::vector<Station>& stations_;
  Faces faces_;
  Lists darts_;
  std::vector<Reached> labels_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap_;
};

class RouteSearch {
 public:
  explicit RouteSearch(const InsertionTask& task)
      : task_(task),
        is_source_(marks_of(task.sources, task.graph.vertices)),
        is_target_(marks_of(task.targets, task.graph.vertices)) {}

  std::optional<Insertion> run(Cost limit) {
    const Lists blocks = blocks_of(task_.graph);
    SubgraphMaker maker(task_.graph);
    for (const Leg& leg : legs_of(task_, blocks, is_target_)) {
      Subgraph block = maker.make(blocks[leg.block]);
      subdivide_parallels(block);
      traverse(block, leg);
      if (route_.cost >= limit) break;
    }
    if (route_.cost >= limit) return std::nullopt;
    return Insertion{route_.cost, embedding()};
  }

 private:
  [[nodiscard]] static std::vector<bool> ends_in(const Subgraph& block, VertexId cut, const std::vector<bool>& set) {
    std::vector<bool> marks;
    for (const VertexId v : block.vertex_in_parent) marks.push_back(v >= 0 && (cut < 0 ? set[v] : v == cut));
    return marks;
  }

  // A cut vertex is no station: the blocks beyond it are put into the face in which the route arrives.
  Reached stopping_at(VertexId v, bool is_station, Reached how) {
    if (!is_station) return how;
    stations_.push_back({.vertex = v, .previous = how.station});
    return {how.cost, size_of(stations_) - 1};
  }

  void traverse(const Subgraph& block, const Leg& leg) {
    const std::vector<bool> from = ends_in(block, leg.from, is_source_);
    const std::vector<bool> to = ends_in(block, leg.to, is_target_);
    if (block.graph.edge_count() == 1) {
      route_ = stopping_at(block.vertex_in_parent[from[0] ? 0 : 1], leg.from < 0, route_);
      route_ = stopping_at(block.vertex_in_parent[from[0] ? 1 : 0], leg.to < 0, route_);
      return;
    }
    // A route may enter a pole in one stage, and leave it in a later one.
    std::vector<Reached> in_vertex(block.graph.vertices);
    for (const Stage& stage : stages_between(block.graph, from, to)) {
      const std::vector<VertexId>& vertices = stage.part.vertex_in_parent;
      StageSearch search(task_, block, stage, stations_);
      if (stage.entry >= 0) search.start_beside(stage.entry, route_);
      for (VertexId v = 0; v < size_of(vertices); ++v) {
        search.start_in(v, in_vertex[vertices[v]]);
        if (stage.entry < 0 && from[vertices[v]])
          search.start_around(v, stopping_at(block.vertex_in_parent[vertices[v]], leg.from < 0, route_));
      }
      search.run();
      for (VertexId v = 0; v < size_of(vertices); ++v) in_vertex[vertices[v]] = search.in(v);
      if (stage.exit >= 0) route_ = search.beside(stage.exit);
    }
    VertexId best = -1;
    for (VertexId v = 0; v < block.graph.vertices; ++v) {
      if (to[v] && (best < 0 || in_vertex[v].cost < in_vertex[best].cost)) best = v;
    }
    route_ = stopping_at(block.vertex_in_parent[best], leg.to < 0, in_vertex[best]);
  }

  // With the route as a path through its stations the graph is still planar, and each of its embeddings will do.
  [[nodiscard]] std::vector<DartId> embedding() const {
    Graph whole = task_.graph;
    std::vector<DartId> original(2 * whole.edges.size());
    std::iota(original.begin(), original.end(), 0);
    VertexId last = -1;
    for (int at = route_.station; at >= 0; at = stations_[at].previous) {
      VertexId node = stations_[at].vertex;
      if (const EdgeId e = stations_[at].edge; e >= 0) {
        node = whole.vertices++;
        whole.edges.push_back({node, std::exchange(whole.edges[e].v, node)});
        original.insert(original.end(), {-1, std::exchange(original[2 * e + 1], -1)});
      }
      if (last >= 0) {
        whole.edges.push_back({last, node});
        original.insert(original.end(), {-1, -1});
      }
      last = node;
    }
    const std::vector<DartId> around = plane_embedding(whole).value();
    std::vector<DartId> clockwise(2 * task_.graph.edges.size());
    for (DartId dart = 0; dart < size_of(around); ++dart) {
      if (original[dart] < 0) continue;
      DartId next = around[dart];
      while (original[next] < 0) next = around[next];
      clockwise[original[dart]] = original[next];
    }
    return clockwise;
  }

  const InsertionTask& task_;
  std::vector<bool> is_source_;
  std::vector<bool> is_target_;
  std::vector<Station> stations_;
  Reached route_{.cost = 0};
};

}  // namespace

std::optional<Insertion> best_insertion(const InsertionTask& task, Cost limit) { return RouteSearch(task).run(limit); }

}  // namespace uncross
