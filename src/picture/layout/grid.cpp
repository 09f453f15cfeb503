#include "picture/layout/grid.hpp"

#include <cstdint>

#include "base/flat_map.hpp"

namespace uncross {
namespace {

// Takes points off the upper contour until only the base is left. Backwards, that is a canonical order.
class Peeling {
 public:
  Peeling(const Triangulation& mesh, VertexId first, VertexId last)
      : left(mesh.points, -1), right(mesh.points, -1), on_contour_(mesh.points, false), chords_(mesh.points, 0) {
    for (const auto& [a, b, c] : mesh.triangles) {
      third_.insert(key(a, b), c);
      third_.insert(key(b, c), a);
      third_.insert(key(c, a), b);
    }
    link(first, mesh.pole);
    link(mesh.pole, last);
    on_contour_[first] = on_contour_[mesh.pole] = on_contour_[last] = true;
    for (ready_ = {mesh.pole}; !ready_.empty();) {
      const VertexId v = ready_.back();
      ready_.pop_back();
      if (on_contour_[v] && chords_[v] == 0 && v != first && v != last) take(v);
    }
  }

  std::vector<VertexId> order;
  std::vector<VertexId> left;  // each point's neighbours on the contour when it was taken
  std::vector<VertexId> right;

 private:
  static std::uint64_t key(VertexId a, VertexId b) {
    return static_cast<std::uint64_t>(a) << 32 | static_cast<std::uint64_t>(b);
  }
  [[nodiscard]] VertexId after(VertexId centre, VertexId neighbour) const {
    return third_.find(key(centre, neighbour));
  }
  void link(VertexId a, VertexId b) {
    right[a] = b;
    left[b] = a;
  }

  void take(VertexId v) {
    on_contour_[v] = false;
    order.push_back(v);
    for (VertexId w = left[v]; w != right[v]; w = after(v, w)) link(w, after(v, w));
    if (right[left[v]] == right[v]) {
      for (const VertexId end : {left[v], right[v]}) {
        if (--chords_[end] == 0) ready_.push_back(end);
      }
    }
    for (VertexId w = right[left[v]]; w != right[v]; w = right[w]) {
      on_contour_[w] = true;
      for (VertexId below = after(w, left[w]); below != right[w]; below = after(w, below)) {
        if (!on_contour_[below]) continue;
        ++chords_[w];
        ++chords_[below];
      }
      ready_.push_back(w);
    }
  }

  FlatMap third_;  // the third corner of the triangle on the left of an edge
  std::vector<bool> on_contour_;
  std::vector<int> chords_;
  std::vector<VertexId> ready_;
};

}  // namespace

std::vector<Point> grid_positions(const Triangulation& mesh) {
  const VertexId first = mesh.triangles.back()[1];
  const VertexId last = mesh.triangles.back()[0];
  const Peeling peeling(mesh, first, last);
  // Each x is relative to the point's parent in a binary tree, so that a shift moves a whole subtree.
  std::vector<Point> at(mesh.points);
  std::vector<VertexId> next(mesh.points, -1);
  std::vector<VertexId> covered(mesh.points, -1);
  next[first] = last;
  for (auto step = peeling.order.rbegin(); step != peeling.order.rend(); ++step) {
    const VertexId v = *step;
    const VertexId p = peeling.left[v];
    const VertexId q = peeling.right[v];
    at[next[p]].x += 1;
    at[q].x += 1;
    double width = at[q].x;
    VertexId before = p;
    for (; next[before] != q; before = next[before]) width += at[next[before]].x;
    at[v] = {(width + at[q].y - at[p].y) / 2, (width + at[q].y + at[p].y) / 2};
    at[q].x = width - at[v].x;
    if (before != p) {
      covered[v] = next[p];
      at[covered[v]].x -= at[v].x;
      next[before] = -1;
    }
    next[p] = v;
    next[v] = q;
  }
  for (std::vector<VertexId> pending{first}; !pending.empty();) {
    const VertexId parent = pending.back();
    pending.pop_back();
    for (const VertexId child : {covered[parent], next[parent]}) {
      if (child < 0) continue;
      at[child].x += at[parent].x;
      pending.push_back(child);
    }
  }
  return at;
}

}  // namespace uncross
