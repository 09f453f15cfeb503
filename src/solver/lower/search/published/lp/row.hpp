// The columns and rows of both published formulations.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "solver/lower/search/shadow.hpp"

namespace uncross::published {

// Segment i of edge e crosses segment j of edge f, where e < f. The ordering formulation has one segment per edge, and
// also order variables: f and g both cross e, and f comes first.
struct Column {
  static Column crossing(EdgeId e, int i, EdgeId f, int j) {
    return e < f ? make(e, i, f, j, -1) : make(f, j, e, i, -1);
  }
  static Column crossing(EdgeId e, EdgeId f) { return crossing(e, 0, f, 0); }
  static Column order(EdgeId e, EdgeId f, EdgeId g) { return make(e, 0, f, 0, g); }

  [[nodiscard]] bool is_crossing() const { return g < 0; }
  [[nodiscard]] int segment_of(EdgeId edge) const { return edge == e ? i : j; }
  [[nodiscard]] std::uint64_t key() const {
    std::uint64_t key = 0;
    for (const int part : {+e, +i, +f, +j, g + 1}) key = key << 11U | static_cast<unsigned>(part);
    return key;
  }

  std::int16_t e, i, f, j, g;

 private:
  static Column make(int e, int i, int f, int j, int g) {
    using Short = std::int16_t;
    return {static_cast<Short>(e), static_cast<Short>(i), static_cast<Short>(f), static_cast<Short>(j),
            static_cast<Short>(g)};
  }
};

// Gives a label to the segments from `first` to `last` of an edge.
struct Section {
  static constexpr int kSource = -1;
  static constexpr int kTarget = 1 << 14;

  DartId dart = 0;
  int label = 0;
  int first = kSource;
  int last = kTarget;
};

struct Term {
  Column column;
  int coefficient = 1;  // 1, 0 or -1
};

// "The sum is at least `at_least`". A row names crossings by the labels of their two segments, so that it also covers
// the columns that are generated after it.
struct Row {
  static constexpr int kAny = 10;  // the label of all segments

  // Adds `sign` to the coefficient of the crossings between these labels. Each sign counts once at most.
  void relate(int a, int b, int sign) {
    std::array<PathSet, kAny + 1>& partners = sign > 0 ? plus : minus;
    partners[a] |= 1U << b;
    partners[b] |= 1U << a;
  }

  std::vector<Section> sections;
  std::array<PathSet, kAny + 1> plus{};
  std::array<PathSet, kAny + 1> minus{};
  std::vector<Term> terms;  // these replace what the labels say
  int at_least = 0;
  int paths = 0;         // of a Kuratowski row: its sections are then those of path 0, path 1 and so on, in order
  bool lasting = false;  // a decision, which cannot be found again
  Reason reason;         // in the proof of the ordering formulation
};

}  // namespace uncross::published
