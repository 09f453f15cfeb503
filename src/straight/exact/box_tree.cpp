#include "straight/exact/box_tree.hpp"

#include <bit>

#include "base/size.hpp"

namespace uncross {

BoxTree::BoxTree(const std::vector<Box>& boxes)
    : leaves_(static_cast<int>(std::bit_ceil(boxes.size() / kPerLeaf + 1))),
      per_leaf_(size_of(boxes) / leaves_ + 1),
      place_of_(boxes.size()),
      nodes_(2 * static_cast<std::size_t>(leaves_)) {
  entries_.reserve(boxes.size());
  for (const Box& box : boxes) entries_.push_back({box, size_of(entries_)});
  const auto at_leaf = [&](int leaf) { return entries_.begin() + first_of(leaf); };
  for (int width = leaves_; width > 1; width /= 2) {
    for (int leaf = 0; leaf < leaves_; leaf += width) {
      Box middles;
      std::for_each(at_leaf(leaf), at_leaf(leaf + width), [&](const Entry& e) { middles.add(e.box.low + e.box.high); });
      const auto axis = middles.size().x > middles.size().y ? &Point::x : &Point::y;
      std::nth_element(at_leaf(leaf), at_leaf(leaf + width / 2), at_leaf(leaf + width),
                       [&](const Entry& a, const Entry& b) {
                         return a.box.low.*axis + a.box.high.*axis < b.box.low.*axis + b.box.high.*axis;
                       });
    }
  }
  for (int place = 0; place < size_of(entries_); ++place) place_of_[entries_[place].item] = place;
  for (int node = 2 * leaves_ - 1; node > 0; --node) refit(node);
}

void BoxTree::move(int item, const Box& box) {
  entries_[place_of_[item]].box = box;
  for (int node = leaves_ + place_of_[item] / per_leaf_; node > 0; node /= 2) refit(node);
}

void BoxTree::refit(int node) {
  Box all;
  const auto cover = [&](const Box& box) {  // also an empty one
    all = {{std::min(all.low.x, box.low.x), std::min(all.low.y, box.low.y)},
           {std::max(all.high.x, box.high.x), std::max(all.high.y, box.high.y)}};
  };
  if (node < leaves_) {
    cover(nodes_[2 * node]);
    cover(nodes_[2 * node + 1]);
  } else {
    for (int place = first_of(node - leaves_); place < first_of(node - leaves_ + 1); ++place)
      cover(entries_[place].box);
  }
  nodes_[node] = all;
}

}  // namespace uncross
