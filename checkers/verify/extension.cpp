#include "extension.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <map>

#include "counting.hpp"

namespace verify {
namespace {

constexpr int kMostVertices = 11;
using System = std::vector<std::vector<int>>;  // the rotation at each vertex
using Triangles = std::bitset<128>;            // of the old vertices

// The least of its relabellings and their mirror images in which vertex 0 has the rotation 1, 2, 3 and so on.
System normal_form(System system) {
  System best;
  System form = system;
  std::vector<int> label(system.size());
  for (int mirror = 0; mirror < 2; ++mirror) {
    for (std::size_t v = 0; v < system.size(); ++v) {
      for (std::size_t turn = 0; turn + 1 < system.size(); ++turn) {
        label[v] = 0;
        for (std::size_t i = 1; i < system.size(); ++i)
          label[system[v][(i + turn) % system[v].size()]] = static_cast<int>(i);
        for (std::size_t u = 0; u < system.size(); ++u) {
          std::vector<int>& rotation = form[label[u]];
          std::ranges::transform(system[u], rotation.begin(), [&](int w) { return label[w]; });
          std::rotate(rotation.begin(), std::ranges::min_element(rotation), rotation.end());
        }
        if (best.empty() || form < best) best = form;
      }
    }
    for (std::vector<int>& rotation : system) std::ranges::reverse(rotation);
  }
  return best;
}

// Adds a vertex to one system in every way, by choosing its place at the old vertices in turn.
class Extender {
 public:
  Extender(const System& old, int crossings, int budget, std::map<System, int>& found)
      : system_(old), size_(static_cast<int>(old.size())), crossings_(crossings), budget_(budget), found_(found) {
    std::size_t t = 0;
    for (int c = 0; c < size_; ++c) {
      for (int b = 0; b < c; ++b) {
        for (int a = 0; a < b; ++a, ++t) {
          for (const auto [v, next, last] : {std::array{a, b, c}, std::array{b, c, a}, std::array{c, a, b}}) {
            at_[v].set(t);
            first_inside_[v][t] = std::ranges::find(old[v], last) < std::ranges::find(old[v], next);
          }
          for (int v = c; v < size_; ++v) up_to_[v].set(t);
        }
      }
    }
    system_.emplace_back();
    place(0, {}, {}, {}, {});
  }

 private:
  // For each triangle, of its corners before `v`: whether the new edge starts inside at some, outside at some, and
  // inside at an odd number. `clockwise` has the triangles before `v` whose corners the new vertex has in increasing
  // order.
  void place(int v, Triangles inside, Triangles outside, Triangles odd, Triangles clockwise) {
    if (v == size_) {
      found_.emplace(normal_form(system_), crossings_ + (inside & outside).count());
      return;
    }
    std::vector<int>& own = system_.back();
    for (int j = 0; j < v; ++j) {
      for (int i = 0; i < j; ++i) clockwise |= own[i] < own[j] ? at_[own[i]] & at_[own[j]] & at_[v] : Triangles();
    }
    Triangles here = first_inside_[v];
    for (int gap = 0; gap + 1 < size_; here ^= at_[v] & at_[system_[v][gap++]]) {
      const Triangles now_inside = inside | here;
      const Triangles now_outside = outside | (at_[v] ^ here);
      if (crossings_ + static_cast<int>((now_inside & now_outside).count()) > budget_) continue;
      Triangles order = clockwise;
      for (int slot = 0; slot < std::max(v, 1); ++slot) {
        if (slot > 0) order ^= at_[v] & at_[own[slot - 1]] & up_to_[v];
        if (((odd ^ here) & up_to_[v]) != order) continue;
        system_[v].insert(system_[v].begin() + gap, size_);
        own.insert(own.begin() + slot, v);
        place(v + 1, now_inside, now_outside, odd ^ here, order);
        own.erase(own.begin() + slot);
        system_[v].erase(system_[v].begin() + gap);
      }
    }
  }

  System system_;
  int size_;
  int crossings_;
  int budget_;
  std::map<System, int>& found_;
  std::array<Triangles, kMostVertices> at_;            // a vertex
  std::array<Triangles, kMostVertices> up_to_;         // with no higher corner
  std::array<Triangles, kMostVertices> first_inside_;  // where a new edge in the first gap starts inside
};

}  // namespace

Integer check_extension(Tokens& in, const Graph& graph) {
  const int vertices = graph.vertices;
  require(is_complete(graph), "the graph is not complete");
  require(vertices >= 5 && vertices <= kMostVertices, "the graph has too few or too many vertices for this rule");
  const Integer bound = in.number(1, hill_number(vertices) + 1);  // which keeps the lists short
  std::vector<int> budgets(vertices + 1, static_cast<int>(bound) - 1);
  for (int n = vertices; n > 4; --n) budgets[n - 1] = budgets[n] * (n - 4) / n;
  std::map<System, int> systems{{{{1, 2}, {0, 2}, {0, 1}}, 0}};  // with their crossings
  for (int n = 4; n <= vertices; ++n) {
    std::map<System, int> larger;
    for (const auto& [system, crossings] : systems) Extender(system, crossings, budgets[n], larger);
    systems = std::move(larger);
  }
  require(systems.empty(), "a rotation system has fewer crossings");
  return cost_of_crossings(graph, bound);
}

}  // namespace verify
