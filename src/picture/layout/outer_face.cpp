#include "picture/layout/outer_face.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/blocks.hpp"

namespace uncross {
namespace {

std::vector<int> rigid_blocks(const Skeleton& skeleton, bool keep_rotations) {
  UnionFind sets(skeleton.graph.edge_count());
  const Lists blocks = blocks_of(skeleton.graph);
  for (int block = 0; block < blocks.size(); ++block) {
    for (const EdgeId e : blocks[block]) sets.unite(e, blocks[block][0]);
  }
  for (DartId dart = 0; dart < size_of(skeleton.clockwise); ++dart) {
    if (keep_rotations || skeleton.roles[skeleton.graph.tail(dart)] == Role::kCrossing)
      sets.unite(edge_of(dart), edge_of(skeleton.clockwise[dart]));
  }
  std::vector<int> block_of(skeleton.graph.edge_count());
  for (EdgeId e = 0; e < size_of(block_of); ++e) block_of[e] = sets.find(e);
  return block_of;
}

}  // namespace

OuterFaces::OuterFaces(const Skeleton& skeleton, bool keep_rotations)
    : skeleton_(skeleton),
      block_of_(rigid_blocks(skeleton, keep_rotations)),
      clockwise_(skeleton.clockwise.size(), -1) {
  std::vector<DartId> latest(block_of_.size(), -1);
  for (DartId start = 0; start < size_of(clockwise_); ++start) {
    for (DartId dart = start; clockwise_[dart] < 0; dart = skeleton.clockwise[dart]) {
      DartId& before = latest[block_of_[edge_of(dart)]];
      clockwise_[dart] = dart;
      if (before >= 0 && skeleton.graph.tail(before) == skeleton.graph.tail(dart))
        std::swap(clockwise_[before], clockwise_[dart]);
      before = dart;
    }
  }
  faces_ = trace_faces(clockwise_);
  worth_.assign(faces_.boundary.size(), 0);
  for (DartId dart = 0; dart < size_of(clockwise_); ++dart)
    worth_[faces_.left_of[dart]] += skeleton.roles[skeleton.graph.tail(dart)] == Role::kCrossing ? 2 : 3;
}

std::vector<DartId> OuterFaces::candidates(int most) const {
  std::vector<int> sizes(block_of_.size(), 0);
  for (const int block : block_of_) ++sizes[block];
  const auto largest = std::max_element(sizes.begin(), sizes.end()) - sizes.begin();
  std::vector<DartId> darts;
  for (int face = 0; face < faces_.boundary.size(); ++face) {
    if (block_of_[edge_of(faces_.boundary[face][0])] == largest) darts.push_back(faces_.boundary[face][0]);
  }
  std::stable_sort(darts.begin(), darts.end(),
                   [&](DartId a, DartId b) { return worth_[faces_.left_of[a]] > worth_[faces_.left_of[b]]; });
  darts.resize(std::min(size_of(darts), most));
  return darts;
}

Skeleton OuterFaces::with_outside(DartId candidate) const {
  const Graph& graph = skeleton_.graph;
  const Lists around = darts_by_tail(graph);
  const Lists members =
      Lists::grouped(size_of(block_of_), size_of(clockwise_), [&](DartId dart) { return block_of_[edge_of(dart)]; });
  Skeleton result{graph, clockwise_, skeleton_.roles};
  std::vector<int> worth = worth_;
  const auto worth_after = [&](DartId dart) -> int& { return worth[faces_.left_of[clockwise_[dart]]]; };
  worth[faces_.left_of[candidate]] = std::numeric_limits<int>::max();
  std::vector<bool> is_done(graph.vertices, false);
  for (std::vector<int> pending{block_of_[edge_of(candidate)]}; !pending.empty();) {
    const int block = pending.back();
    pending.pop_back();
    for (const DartId member : members[block]) {
      if (is_done[graph.tail(member)]) continue;
      is_done[graph.tail(member)] = true;
      std::map<int, DartId> best;  // for each block at this node, the dart before its best corner
      for (const DartId dart : around[graph.tail(member)]) {
        DartId& so_far = best.emplace(block_of_[edge_of(dart)], dart).first->second;
        if (worth_after(dart) > worth_after(so_far)) so_far = dart;
      }
      for (const auto& [other, dart] : best) {
        if (other == block) continue;
        std::swap(result.clockwise[best.at(block)], result.clockwise[dart]);
        worth_after(dart) = std::numeric_limits<int>::max();
        pending.push_back(other);
      }
    }
  }
  return result;
}

}  // namespace uncross
