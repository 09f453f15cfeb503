#include "solver/lower/extension/rotation_system.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace uncross {
namespace {

__extension__ using TriangleSet = unsigned __int128;  // a bit for each triangle of the old vertices

// In parallel within each word: the build does not assume an instruction for it.
int size_of_set(TriangleSet set) {
  const auto nibbles = [](std::uint64_t x) {
    x -= (x >> 1) & 0x5555555555555555;
    return (x & 0x3333333333333333) + ((x >> 2) & 0x3333333333333333);
  };
  const std::uint64_t sum = nibbles(static_cast<std::uint64_t>(set)) + nibbles(static_cast<std::uint64_t>(set >> 64));
  return static_cast<int>((((sum & 0x0F0F0F0F0F0F0F0F) + ((sum >> 4) & 0x0F0F0F0F0F0F0F0F)) * 0x0101010101010101) >>
                          56);
}

// Chooses the gap of the new edge at each old vertex in turn. The rotation at the new vertex follows from those.
class StarPlacer {
 public:
  StarPlacer(const RotationSystem& old, int budget, std::vector<RotationSystem>& found)
      : old_(old), size_(old.vertices), allowed_(budget - old.crossings), found_(found) {
    std::array<std::array<int, kSlots>, kSlots> place{};
    for (int v = 0; v < size_; ++v) {
      for (int i = 0; i + 1 < size_; ++i) place[v][old.rotations[v][i]] = i;
    }
    TriangleSet bit = 1;
    for (int c = 0; c < size_; ++c) {
      for (int b = 0; b < c; ++b) {
        for (int a = 0; a < b; ++a, bit <<= 1) {
          for (const auto [v, next, last] : {std::array{a, b, c}, std::array{b, c, a}, std::array{c, a, b}}) {
            touching_[v] |= bit;
            if (place[v][last] < place[v][next]) right_[v][0] |= bit;
          }
          lowest_[a] |= bit;
          second_[b] |= bit;
          ending_[c] |= bit;
        }
      }
    }
    for (int v = 0; v < size_; ++v) {
      for (int gap = 1; gap + 1 < size_; ++gap)
        right_[v][gap] = right_[v][gap - 1] ^ (touching_[v] & touching_[old.rotations[v][gap - 1]]);
    }
  }

  // `right` and `left` are the triangles that a chosen edge leaves to that side, and `odd` those with an odd number
  // right.
  void choose(int v, TriangleSet right, TriangleSet left, TriangleSet odd) {
    if (v == size_) return keep(size_of_set(right & left));
    ++nodes;
    std::array<TriangleSet, kSlots> turns{};
    bool has_turns = false;
    for (int gap = 0; gap + 1 < size_; ++gap) {
      const TriangleSet here = right_[v][gap];
      const TriangleSet now_left = left | (touching_[v] ^ here);
      if (size_of_set((right | here) & now_left) > allowed_) continue;
      if (!std::exchange(has_turns, true)) list_turns(v, turns);
      gaps_[v] = gap;
      for (int slot = 0; slot < std::max(v, 1); ++slot) {
        if (turns[slot] != ((odd ^ here) & ending_[v])) continue;
        own_.insert(own_.begin() + slot, v);
        choose(v + 1, right | here, now_left, odd ^ here);
        own_.erase(own_.begin() + slot);
      }
    }
  }

  std::int64_t nodes = 0;

 private:
  static constexpr int kSlots = RotationSystem::kMostVertices - 1;

  // For each slot of `v` in the new rotation: the triangles that end with it, and whose corners then come in order.
  void list_turns(int v, std::array<TriangleSet, kSlots>& turns) const {
    TriangleSet ascending = 0;
    TriangleSet before = 0;
    for (const int u : own_) {
      ascending |= second_[u] & before;
      before |= lowest_[u];
    }
    turns[0] = ascending & ending_[v];
    for (int slot = 1; slot < v; ++slot) turns[slot] = turns[slot - 1] ^ (ending_[v] & touching_[own_[slot - 1]]);
  }

  void keep(int new_crossings) {
    RotationSystem larger = old_;
    for (int v = 0; v < size_; ++v) {
      RotationSystem::Rotation& rotation = larger.rotations[v];
      rotation[size_ - 1] = static_cast<std::uint8_t>(size_);
      std::rotate(rotation.begin() + gaps_[v], rotation.begin() + size_ - 1, rotation.begin() + size_);
    }
    std::ranges::copy(own_, larger.rotations[size_].begin());
    ++larger.vertices;
    larger.crossings += new_crossings;
    found_.push_back(larger.canonical());
  }

  const RotationSystem& old_;
  int size_;
  int allowed_;  // new crossings
  std::vector<RotationSystem>& found_;
  std::array<TriangleSet, kSlots> touching_{};  // with this corner
  std::array<TriangleSet, kSlots> lowest_{};    // with this as the lowest
  std::array<TriangleSet, kSlots> second_{};    // with this as the middle one
  std::array<TriangleSet, kSlots> ending_{};    // with this as the highest
  std::array<std::array<TriangleSet, kSlots>, kSlots>
      right_{};  // of which an edge from this vertex and gap starts right
  std::array<int, kSlots> gaps_{};
  std::vector<std::uint8_t> own_;  // the rotation at the new vertex, so far
};

// Vertex `first` becomes 0, and the others follow in its rotation from `start` on. Gives up once that is no less than
// `best`.
void try_labels(const RotationSystem& system, int first, int start, RotationSystem& best) {
  const int degree = system.vertices - 1;
  std::array<std::uint8_t, RotationSystem::kMostVertices> label{};
  for (int i = 0; i < degree; ++i)
    label[system.rotations[first][(start + i) % degree]] = static_cast<std::uint8_t>(i + 1);
  bool is_less = false;
  for (int i = 0; i < degree; ++i) {
    const RotationSystem::Rotation& old = system.rotations[system.rotations[first][(start + i) % degree]];
    const auto shift = static_cast<int>(std::ranges::find(old, first) - old.begin());
    RotationSystem::Rotation rotation{};
    for (int j = 0; j < degree; ++j) rotation[j] = label[old[(shift + j) % degree]];
    if (!is_less && rotation > best.rotations[i + 1]) return;
    is_less = is_less || rotation < best.rotations[i + 1];
    best.rotations[i + 1] = rotation;
  }
}

}  // namespace

RotationSystem RotationSystem::canonical() const {
  RotationSystem best = *this;
  std::iota(best.rotations[0].begin(), best.rotations[0].begin() + vertices - 1, 1);
  best.rotations[1].fill(UINT8_MAX);
  RotationSystem mirrored = *this;
  for (int v = 0; v < vertices; ++v)
    std::reverse(mirrored.rotations[v].begin(), mirrored.rotations[v].begin() + vertices - 1);
  for (int first = 0; first < vertices; ++first) {
    for (int start = 0; start + 1 < vertices; ++start) {
      try_labels(*this, first, start, best);
      try_labels(mirrored, first, start, best);
    }
  }
  return best;
}

std::int64_t RotationSystem::extend(int budget, std::vector<RotationSystem>& found) const {
  constexpr std::int64_t kWorkPerNode = 3;
  constexpr std::int64_t kWorkPerSystem = 300;
  const std::size_t before = found.size();
  StarPlacer placer(*this, budget, found);
  placer.choose(0, 0, 0, 0);
  return kWorkPerNode * placer.nodes + kWorkPerSystem * static_cast<std::int64_t>(found.size() - before);
}

}  // namespace uncross
