#include "graph/planarity.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

constexpr int kNone = -1;

// Back edges that lie on one side, linked from `high` down to `low` through Arc::ref.
struct Interval {
  EdgeId low = kNone;
  EdgeId high = kNone;
  [[nodiscard]] bool empty() const { return high == kNone; }
};

// Two intervals that must lie on opposite sides.
struct ConflictPair {
  Interval left;
  Interval right;
};

// An edge as the depth-first search directed it.
struct Arc {
  DartId dart = kNone;
  VertexId from = kNone;
  VertexId to = kNone;
  int lowpoint = 0;  // the lowest and second lowest heights reached by back edges from here
  int second_lowpoint = 0;
  EdgeId lowest_return = kNone;
  EdgeId ref = kNone;  // this arc's side is relative to that one's
  int stack_bottom = 0;
  bool flipped = false;
};

class LeftRight {
 public:
  explicit LeftRight(const Graph& graph)
      : graph_(graph), arcs_(graph.edges.size()), height_(graph.vertices, kNone), parent_(graph.vertices, kNone) {}

  bool test() {
    orient();
    sort_arcs(2 * graph_.vertices, [&](EdgeId e) { return nesting_depth(e); });
    return walk([&](EdgeId e) { return enter(e); }, [&](EdgeId e) { return leave(e); });
  }

  // Requires: test() succeeded.
  std::vector<DartId> embed() {
    resolve_sides();
    const int middle = 2 * graph_.vertices;
    sort_arcs(2 * middle, [&](EdgeId e) { return middle + (arcs_[e].flipped ? -1 : 1) * nesting_depth(e); });
    next_.resize(2 * arcs_.size());
    previous_.resize(2 * arcs_.size());
    std::vector<DartId> any(graph_.vertices, kNone);
    const auto append = [&](VertexId v, DartId dart) {
      if (any[v] == kNone) {
        any[v] = next_[dart] = previous_[dart] = dart;
      } else {
        insert_after(previous_[any[v]], dart);
      }
    };
    for (VertexId v = 0; v < graph_.vertices; ++v) {
      if (parent_[v] != kNone) append(v, twin(arcs_[parent_[v]].dart));
      for (const EdgeId e : out_[v]) append(v, arcs_[e].dart);
    }
    place_back_edges();
    for (EdgeId e = 0; e < size_of(arcs_); ++e) {
      if (arcs_[e].dart != kNone) continue;
      append(graph_.edges[e].u, 2 * e);  // a loop
      insert_after(2 * e, 2 * e + 1);
    }
    return std::move(next_);
  }

 private:
  [[nodiscard]] bool is_tree(EdgeId e) const { return parent_[arcs_[e].to] == e; }
  [[nodiscard]] int nesting_depth(EdgeId e) const {
    return 2 * arcs_[e].lowpoint + (arcs_[e].second_lowpoint < height_[arcs_[e].from] ? 1 : 0);
  }

  void orient() {
    const Lists darts = darts_by_tail(graph_);
    std::vector<int> position(graph_.vertices, 0);
    for (VertexId root = 0; root < graph_.vertices; ++root) {
      if (height_[root] != kNone) continue;
      height_[root] = 0;
      for (VertexId v = root; v != root || position[v] < darts.length(v);) {
        if (position[v] == darts.length(v)) {
          pass_lowpoints_up(arcs_[parent_[v]]);
          v = arcs_[parent_[v]].from;
          continue;
        }
        const DartId dart = darts[v][position[v]++];
        Arc& arc = arcs_[edge_of(dart)];
        const VertexId w = graph_.head(dart);
        if (arc.dart != kNone || w == v) continue;
        arc = {.dart = dart, .from = v, .to = w, .lowpoint = height_[v], .second_lowpoint = height_[v]};
        if (height_[w] == kNone) {
          parent_[w] = edge_of(dart);
          height_[w] = height_[v] + 1;
          v = w;
        } else {
          arc.lowpoint = height_[w];
          pass_lowpoints_up(arc);
        }
      }
    }
  }

  void pass_lowpoints_up(const Arc& arc) {
    if (parent_[arc.from] == kNone) return;
    Arc& above = arcs_[parent_[arc.from]];
    if (arc.lowpoint < above.lowpoint) {
      above.second_lowpoint = std::min(above.lowpoint, arc.second_lowpoint);
      above.lowpoint = arc.lowpoint;
    } else {
      above.second_lowpoint =
          std::min(above.second_lowpoint, arc.lowpoint > above.lowpoint ? arc.lowpoint : arc.second_lowpoint);
    }
  }

  template <class Key>
  void sort_arcs(int keys, Key key) {
    const Lists by_key =
        Lists::grouped(keys, size_of(arcs_), [&](EdgeId e) { return arcs_[e].dart == kNone ? kNone : key(e); });
    const auto sorted = by_key.items();
    out_ = Lists::grouped(graph_.vertices, size_of(sorted), [&](int i) { return arcs_[sorted[i]].from; });
    for (VertexId v = 0; v < graph_.vertices; ++v) {
      for (int& item : out_[v]) item = sorted[item];
    }
  }

  // Visits the arcs depth first. Stops and returns false when a visitor does.
  template <class Enter, class Leave>
  bool walk(Enter on_enter, Leave on_leave) {
    std::vector<int> position(graph_.vertices, 0);
    for (VertexId root = 0; root < graph_.vertices; ++root) {
      if (parent_[root] != kNone) continue;
      for (VertexId v = root; v != root || position[v] < out_.length(v);) {
        if (position[v] == out_.length(v)) {
          if (!on_leave(parent_[v])) return false;
          v = arcs_[parent_[v]].from;
          continue;
        }
        const EdgeId e = out_[v][position[v]++];
        if (!on_enter(e)) return false;
        if (is_tree(e)) v = arcs_[e].to;
      }
    }
    return true;
  }

  bool enter(EdgeId e) {
    arcs_[e].stack_bottom = size_of(stack_);
    if (is_tree(e)) return true;
    arcs_[e].lowest_return = e;
    stack_.push_back({{}, {e, e}});
    return integrate(e);
  }

  bool leave(EdgeId e) {
    const int height = height_[arcs_[e].from];
    while (!stack_.empty() && lowest(stack_.back()) == height) {
      if (stack_.back().left.low != kNone) arcs_[stack_.back().left.low].flipped = true;
      stack_.pop_back();
    }
    if (!stack_.empty()) {
      trim(stack_.back().left, stack_.back().right, arcs_[e].from);
      trim(stack_.back().right, stack_.back().left, arcs_[e].from);
    }
    if (arcs_[e].lowpoint < height) {
      const EdgeId left = stack_.back().left.high;
      const EdgeId right = stack_.back().right.high;
      const bool left_is_higher = left != kNone && (right == kNone || arcs_[left].lowpoint > arcs_[right].lowpoint);
      arcs_[e].ref = left_is_higher ? left : right;
    }
    return integrate(e);
  }

  [[nodiscard]] int lowest(const ConflictPair& pair) const {
    if (pair.left.empty()) return arcs_[pair.right.low].lowpoint;
    if (pair.right.empty()) return arcs_[pair.left.low].lowpoint;
    return std::min(arcs_[pair.left.low].lowpoint, arcs_[pair.right.low].lowpoint);
  }

  // Drops the back edges that end at `v`.
  void trim(Interval& interval, const Interval& opposite, VertexId v) {
    while (interval.high != kNone && arcs_[interval.high].to == v) interval.high = arcs_[interval.high].ref;
    if (interval.high == kNone && interval.low != kNone) {
      arcs_[interval.low].ref = opposite.low;
      arcs_[interval.low].flipped = true;
      interval.low = kNone;
    }
  }

  [[nodiscard]] bool conflicts(const Interval& interval, EdgeId e) const {
    return !interval.empty() && arcs_[interval.high].lowpoint > arcs_[e].lowpoint;
  }

  void extend_down(Interval& interval, const Interval& below) {
    if (below.empty()) return;
    (interval.empty() ? interval.high : arcs_[interval.low].ref) = below.high;
    interval.low = below.low;
  }

  // Adds the constraints between the back edges of `e` and those of the earlier arcs from the same vertex.
  bool integrate(EdgeId e) {
    const VertexId v = arcs_[e].from;
    if (arcs_[e].lowpoint >= height_[v]) return true;
    Arc& above = arcs_[parent_[v]];
    if (e == out_[v].front()) {
      above.lowest_return = arcs_[e].lowest_return;
      return true;
    }
    ConflictPair merged;
    while (size_of(stack_) > arcs_[e].stack_bottom) {
      ConflictPair top = pop();
      if (!top.left.empty()) std::swap(top.left, top.right);
      if (!top.left.empty()) return false;
      if (arcs_[top.right.low].lowpoint > above.lowpoint) {
        extend_down(merged.right, top.right);
      } else {
        arcs_[top.right.low].ref = above.lowest_return;
      }
    }
    while (!stack_.empty() && (conflicts(stack_.back().left, e) || conflicts(stack_.back().right, e))) {
      ConflictPair top = pop();
      if (conflicts(top.right, e)) std::swap(top.left, top.right);
      if (conflicts(top.right, e)) return false;
      extend_down(merged.right, top.right);
      extend_down(merged.left, top.left);
    }
    if (!merged.left.empty() || !merged.right.empty()) stack_.push_back(merged);
    return true;
  }

  ConflictPair pop() {
    const ConflictPair top = stack_.back();
    stack_.pop_back();
    return top;
  }

  void resolve_sides() {
    std::vector<EdgeId> chain;
    for (EdgeId start = 0; start < size_of(arcs_); ++start) {
      for (EdgeId e = start; arcs_[e].ref != kNone; e = arcs_[e].ref) chain.push_back(e);
      for (; !chain.empty(); chain.pop_back()) {
        Arc& arc = arcs_[chain.back()];
        arc.flipped = arc.flipped != arcs_[arc.ref].flipped;
        arc.ref = kNone;
      }
    }
  }

  void place_back_edges() {
    std::vector<DartId> leftmost(graph_.vertices);
    std::vector<DartId> child(graph_.vertices);
    const auto place = [&](EdgeId e) {
      const Arc& arc = arcs_[e];
      if (is_tree(e)) {
        leftmost[arc.from] = child[arc.from] = arc.dart;
      } else if (arc.flipped) {
        insert_after(previous_[leftmost[arc.to]], twin(arc.dart));
        leftmost[arc.to] = twin(arc.dart);
      } else {
        insert_after(child[arc.to], twin(arc.dart));
      }
      return true;
    };
    walk(place, [](EdgeId) { return true; });
  }

  void insert_after(DartId anchor, DartId dart) {
    next_[dart] = next_[anchor];
    previous_[dart] = anchor;
    previous_[next_[anchor]] = dart;
    next_[anchor] = dart;
  }

  const Graph& graph_;
  std::vector<Arc> arcs_;
  std::vector<int> height_;
  std::vector<EdgeId> parent_;
  Lists out_;
  std::vector<ConflictPair> stack_;
  std::vector<DartId> next_;
  std::vector<DartId> previous_;
};

}  // namespace

bool is_planar(const Graph& graph) {
  constexpr int kEdgesOfK33 = 9;
  return graph.edge_count() < kEdgesOfK33 || LeftRight(graph).test();
}

std::optional<std::vector<DartId>> plane_embedding(const Graph& graph) {
  LeftRight test(graph);
  if (!test.test()) return std::nullopt;
  return test.embed();
}

}  // namespace uncross
