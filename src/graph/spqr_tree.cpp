#include "graph/spqr_tree.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/palm_tree.hpp"

namespace uncross {
namespace {

using Kind = SpqrTree::Kind;
constexpr int kUnset = -1;

// Splits a graph at its separation pairs into triangles, triple bonds and 3-connected graphs.
class Splitter {
 public:
  Splitter(const Graph& graph, const Stop& stop)
      : tree_(palm_tree(graph, stop)), state_(graph.vertices), frond_entry_(graph.edges.size(), kUnset) {
    for (EdgeId e = 0; e < graph.edge_count(); ++e) count_ends(e, 1);
    for (int i = size_of(tree_.fronds) - 1; i >= 0; --i) list_frond_first(tree_.fronds[i]);
    stop.check();
    search();
    while (!edge_stack_.empty()) take(pop_edge());
    parts_.close();
  }

  [[nodiscard]] const Lists& parts() const { return parts_; }
  [[nodiscard]] int edge_count() const { return size_of(tree_.arcs); }
  [[nodiscard]] Edge ends(EdgeId e) const {
    return {tree_.nodes[tree_.arcs[e].from].original, tree_.nodes[tree_.arcs[e].to].original};
  }

 private:
  // {a, b} may be a separation pair that splits off vertices up to `highest`.
  struct Candidate {
    VertexId highest = kUnset;
    VertexId a = kUnset;  // kUnset marks the start of a path
    VertexId b = kUnset;
  };
  struct FrondEntry {
    VertexId source = kUnset;  // kUnset once the frond is split off
    int next = kUnset;
  };
  struct State {
    int degree = 0;
    EdgeId incident = 0;  // the XOR of the edges still at this vertex
    int first_frond = kUnset;
    int position = 0;
  };

  void search() {
    candidates_.emplace_back();
    for (VertexId v = 0;;) {
      if (state_[v].position == tree_.out.length(v)) {
        if (v == 0) return;
        v = path_.back();
        path_.pop_back();
        return_along(v, tree_.out[v][state_[v].position - 1]);
        continue;
      }
      const EdgeId e = tree_.out[v][state_[v].position++];
      const PalmTree::Arc arc = tree_.arcs[e];
      if (arc.to < v) {
        if (arc.starts_path) open_path({v, arc.to, v}, kUnset);
        edge_stack_.push_back(e);
        continue;
      }
      if (arc.starts_path) {
        const VertexId highest = arc.to + tree_.nodes[arc.to].size - 1;
        open_path({highest, tree_.nodes[arc.to].low1, v}, highest);
        candidates_.emplace_back();
      }
      path_.push_back(v);
      v = arc.to;
    }
  }

  // Pushes `fresh`, or the merger of the candidates that a path down to fresh.a jumps over.
  void open_path(Candidate fresh, VertexId highest) {
    for (; candidates_.back().a > fresh.a; candidates_.pop_back()) {
      fresh.highest = highest = std::max(highest, candidates_.back().highest);
      fresh.b = candidates_.back().b;
    }
    candidates_.push_back(fresh);
  }

  void return_along(VertexId v, EdgeId e) {
    const PalmTree::Arc arc = tree_.arcs[e];
    edge_stack_.push_back(tree_.nodes[arc.to].tree_arc);
    split_below(v, split_along_path(v, arc.to));
    if (arc.starts_path) {
      while (candidates_.back().a != kUnset) candidates_.pop_back();
      candidates_.pop_back();
    }
    while (candidates_.back().a != kUnset && candidates_.back().a != v && candidates_.back().b != v &&
           first_frond_source(v) > candidates_.back().highest) {
      candidates_.pop_back();
    }
  }

  [[nodiscard]] bool is_series_vertex(VertexId w) const {
    return state_[w].degree == 2 && tree_.arcs[state_[w].incident ^ tree_.nodes[w].tree_arc].to > w;
  }

  // Pairs of type 2. Returns the child of `v` that takes the place of `w`.
  VertexId split_along_path(VertexId v, VertexId w) {
    while (v != 0 && (candidates_.back().a == v || is_series_vertex(w))) {
      const Candidate top = candidates_.back();
      if (top.a == v && tree_.nodes[top.b].parent == v) {
        candidates_.pop_back();
        continue;
      }
      EdgeId parallel = kUnset;
      if (is_series_vertex(w)) {
        take(pop_edge());
        w = tree_.arcs[edge_stack_.back()].to;
        take(pop_edge());
        if (top_joins(v, w)) parallel = pop_edge();
      } else {
        candidates_.pop_back();
        w = top.b;
        parallel = take_between(top);
      }
      EdgeId link = close_part(v, w);
      if (parallel != kUnset) link = close_bond(link, parallel);
      edge_stack_.push_back(link);
      tree_.nodes[w].parent = v;
      tree_.nodes[w].tree_arc = link;
    }
    return w;
  }

  // Takes the edges that `pair` splits off. Returns the edge between the pair itself, if there is one.
  EdgeId take_between(const Candidate& pair) {
    EdgeId parallel = kUnset;
    while (!edge_stack_.empty()) {
      const PalmTree::Arc& arc = tree_.arcs[edge_stack_.back()];
      if (std::min(arc.from, arc.to) < pair.a || std::max(arc.from, arc.to) > pair.highest) break;
      if (top_joins(pair.a, pair.b)) {
        parallel = pop_edge();
      } else {
        take(pop_edge());
      }
    }
    return parallel;
  }

  // A pair of type 1: `v` and the lowest vertex that the subtree of its child `w` reaches.
  void split_below(VertexId v, VertexId w) {
    const PalmTree::Node child = tree_.nodes[w];
    const VertexId parent = tree_.nodes[v].parent;
    if (child.low2 < v || child.low1 >= v || (parent == 0 && state_[v].position == tree_.out.length(v))) return;
    const auto inside = [&](VertexId x) { return w <= x && x < w + child.size; };
    while (!edge_stack_.empty() &&
           (inside(tree_.arcs[edge_stack_.back()].from) || inside(tree_.arcs[edge_stack_.back()].to))) {
      take(pop_edge());
    }
    EdgeId link = close_part(v, child.low1);
    if (top_joins(v, child.low1)) {
      const EdgeId parallel = pop_edge();
      const int entry = std::exchange(frond_entry_[parallel], kUnset);
      link = close_bond(link, parallel);
      frond_entry_[link] = entry;
    }
    if (child.low1 == parent) {
      link = close_bond(link, tree_.nodes[v].tree_arc);
      std::swap(tree_.arcs[link].from, tree_.arcs[link].to);
      tree_.nodes[v].tree_arc = link;
    } else {
      edge_stack_.push_back(link);
      if (frond_entry_[link] == kUnset && first_frond_source(child.low1) < v) list_frond_first(link);
    }
  }

  void list_frond_first(EdgeId frond) {
    int& first = state_[tree_.arcs[frond].to].first_frond;
    frond_entries_.push_back({tree_.arcs[frond].from, first});
    first = frond_entry_[frond] = size_of(frond_entries_) - 1;
  }

  VertexId first_frond_source(VertexId v) {
    int& first = state_[v].first_frond;
    while (first != kUnset && frond_entries_[first].source == kUnset) first = frond_entries_[first].next;
    return first == kUnset ? kUnset : frond_entries_[first].source;
  }

  [[nodiscard]] bool top_joins(VertexId a, VertexId b) const {
    if (edge_stack_.empty()) return false;
    const PalmTree::Arc& arc = tree_.arcs[edge_stack_.back()];
    return std::minmax(arc.from, arc.to) == std::minmax(a, b);
  }

  EdgeId pop_edge() {
    const EdgeId e = edge_stack_.back();
    edge_stack_.pop_back();
    return e;
  }

  void count_ends(EdgeId e, int change) {
    for (const VertexId end : {tree_.arcs[e].from, tree_.arcs[e].to}) {
      state_[end].degree += change;
      state_[end].incident ^= e;
    }
  }

  // Moves an edge from the graph into the part being built.
  void take(EdgeId e) {
    parts_.push(e);
    count_ends(e, -1);
    if (frond_entry_[e] != kUnset) frond_entries_[frond_entry_[e]].source = kUnset;
  }

  // Ends the part being built with a virtual edge, which also enters the graph.
  EdgeId close_part(VertexId from, VertexId to) {
    const EdgeId link = edge_count();
    tree_.arcs.push_back({from, to});
    frond_entry_.push_back(kUnset);
    count_ends(link, 1);
    parts_.push(link);
    parts_.close();
    return link;
  }

  EdgeId close_bond(EdgeId link, EdgeId parallel) {
    take(link);
    take(parallel);
    return close_part(tree_.arcs[link].from, tree_.arcs[link].to);
  }

  PalmTree tree_;
  std::vector<State> state_;
  std::vector<int> frond_entry_;
  std::vector<FrondEntry> frond_entries_;
  std::vector<VertexId> path_;
  std::vector<Candidate> candidates_;
  std::vector<EdgeId> edge_stack_;
  Lists parts_;
};

Kind kind_of(const Graph& graph, std::span<const EdgeId> part) {
  if (part.size() > 3) return Kind::kRigid;
  const Edge& e = graph.edges[part[0]];
  const Edge& f = graph.edges[part[1]];
  return e.has(f.u) && e.has(f.v) ? Kind::kParallel : Kind::kSeries;
}

}  // namespace

SpqrTree spqr_tree(const Graph& graph, const Stop& stop) {
  const Splitter splitter(graph, stop);
  const Lists& parts = splitter.parts();
  SpqrTree tree{.graph = graph, .skeletons = {}, .kinds = {}};
  for (EdgeId e = graph.edge_count(); e < splitter.edge_count(); ++e) tree.graph.edges.push_back(splitter.ends(e));

  // Neighbouring triangles merge into polygons and neighbouring bonds into one, losing the edge between them.
  UnionFind merged(parts.size());
  std::vector<int> first_part(splitter.edge_count(), kUnset);
  std::vector<bool> lost(splitter.edge_count(), false);
  for (int part = 0; part < parts.size(); ++part) {
    const Kind kind = kind_of(tree.graph, parts[part]);
    for (const EdgeId e : parts[part]) {
      if (first_part[e] == kUnset) {
        first_part[e] = part;
      } else if (kind != Kind::kRigid && kind == kind_of(tree.graph, parts[first_part[e]])) {
        lost[e] = merged.unite(part, first_part[e]);
      }
    }
  }
  const Lists groups = Lists::grouped(parts.size(), parts.size(), [&](int part) { return merged.find(part); });
  for (int group = 0; group < groups.size(); ++group) {
    if (groups.length(group) == 0) continue;
    for (const int part : groups[group]) {
      for (const EdgeId e : parts[part]) {
        if (!lost[e]) tree.skeletons.push(e);
      }
    }
    tree.skeletons.close();
    tree.kinds.push_back(kind_of(tree.graph, parts[group]));
  }
  return tree;
}

}  // namespace uncross
