#include "trees.hpp"

#include <algorithm>
#include <set>

namespace verify {
namespace {

bool has_triangle(const std::map<int, std::set<int>>& neighbours) {
  for (const auto& [u, few] : neighbours) {
    for (const int v : few) {
      const std::set<int>& many = neighbours.at(v);
      if (few.size() <= many.size() && std::ranges::any_of(few, [&](int w) { return many.contains(w); })) return true;
    }
  }
  return false;
}

// Each method leaves the case as it found it.
class TreeCases {
 public:
  TreeCases(Tokens& in, const Graph& graph, const std::vector<bool>& marked, const ReadIncluded& read_included)
      : in_(in),
        graph_(graph),
        marked_(marked),
        read_included_(read_included),
        drawn_{graph.vertices, {}},
        is_attached_(graph.edges.size(), false),
        places_(graph.vertices) {}

  // Edges that make one case are taken in a loop, so that only real choices count as depth.
  Integer check(int depth) {
    require(depth < kDeepestCase, "cases are nested too deeply");
    std::vector<int> attached;
    Integer bound = -1;
    while (bound < 0 && in_.accept("attach")) {
      const int e = attached.emplace_back(in_.index(graph_.edges.size()));
      require(!is_attached_[e], "an edge is attached twice");
      is_attached_[e] = true;
      const auto [u, v, weight] = drawn_.edges.emplace_back(graph_.edges[e]);
      require(u != v, "a loop is attached");
      const int dart = 2 * static_cast<int>(drawn_.edges.size() - 1);
      if (is_full(u) || is_full(v))
        bound = at_each_place(dart, [&] { return at_each_place(dart + 1, [&] { return check(depth + 1); }); });
      places_[u].push_back(dart);
      places_[v].push_back(dart + 1);
    }
    if (bound < 0) {
      require(in_.accept("include"), "expected a case of a part");
      bound = included_bound(read_included_, drawn_);
    }
    for (const int e : attached) {
      is_attached_[e] = false;
      places_[graph_.edges[e].u].pop_back();
      places_[graph_.edges[e].v].pop_back();
      drawn_.edges.pop_back();
    }
    return bound;
  }

 private:
  [[nodiscard]] bool is_full(int v) const { return marked_[v] && places_[v].size() >= 3; }
  int& tail(int dart) { return dart % 2 == 0 ? drawn_.edges[dart / 2].u : drawn_.edges[dart / 2].v; }

  // The least that `rest` returns, over all ways for the dart to leave the tree of its tail.
  Integer at_each_place(int dart, const std::function<Integer()>& rest) {
    const int v = tail(dart);
    const std::vector<int> places = is_full(v) ? places_[v] : std::vector<int>();
    places_[v].push_back(dart);
    Integer least = places.empty() ? rest() : kInfinite;
    for (const int place : places) {
      const int old_tail = tail(place);
      places_[v].push_back(2 * static_cast<int>(drawn_.edges.size()));
      drawn_.edges.push_back({old_tail, drawn_.vertices, 1});
      tail(place) = tail(dart) = drawn_.vertices++;
      least = std::min(least, rest());
      --drawn_.vertices;
      tail(place) = old_tail;
      tail(dart) = v;
      drawn_.edges.pop_back();
      places_[v].pop_back();
    }
    places_[v].pop_back();
    return least;
  }

  Tokens& in_;
  const Graph& graph_;
  const std::vector<bool>& marked_;
  const ReadIncluded& read_included_;
  Graph drawn_;  // of the case at hand
  std::vector<bool> is_attached_;
  std::vector<std::vector<int>> places_;  // for each vertex of graph_, darts of drawn_
};

}  // namespace

Integer check_count(Tokens& in, const Graph& graph) {
  Components merged(graph.vertices);
  for (Integer left = in.number(0, std::ssize(graph.edges)); left > 0; --left) {
    const Edge& edge = graph.edges[in.index(graph.edges.size())];
    merged.join(edge.u, edge.v);
  }
  std::map<int, std::set<int>> neighbours;
  Integer edges = 0;
  for (const Edge& edge : graph.edges) {
    const int u = merged.find(edge.u);
    const int v = merged.find(edge.v);
    if (u != v && neighbours[u].insert(v).second && neighbours[v].insert(u).second) ++edges;
  }
  const Integer vertices = std::ssize(neighbours);
  require(vertices >= 3, "fewer than three vertices are left to count");
  const Integer excess = edges - (has_triangle(neighbours) ? 3 * vertices - 6 : 2 * vertices - 4);
  return (std::max<Integer>(excess, 0) + 1) / 2;
}

Integer check_trees(Tokens& in, const Graph& graph, const std::vector<bool>& marked,
                    const ReadIncluded& read_included) {
  return TreeCases(in, graph, marked, read_included).check(0);
}

}  // namespace verify
