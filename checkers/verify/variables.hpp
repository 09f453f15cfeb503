// The 0/1 variables that describe a good drawing of a piece, numbered as they are first named.
#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "graph.hpp"

namespace verify {

// Variable v is literal 2v, and 1 - v is literal 2v + 1.
using Literal = int;
constexpr int kAlwaysZero = 0;  // the variable of two edges that cannot cross

// "These literals sum to at least `at_least`".
struct Row {
  std::vector<Literal> literals;
  int at_least = 1;
  int most_repeats = 1;  // no variable occurs more often
};

// Whether three edges leave their common vertex clockwise: the orientation of the sorted triple, plus `flipped`.
struct Turn {
  std::array<int, 3> sorted;
  bool flipped;
};

class Variables {
 public:
  // `piece` outlives this object. `version` is that of the proof's format.
  Variables(const Graph& piece, Integer version);

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] Integer version() const { return version_; }
  [[nodiscard]] int count() const { return static_cast<int>(costs_.size() + others_.size()); }
  // Those of the crossing variables, which come first, in multiples of unit().
  [[nodiscard]] const std::vector<Integer>& costs() const { return costs_; }
  [[nodiscard]] Integer unit() const { return unit_; }

  [[nodiscard]] int crossing(int e, int f) const { return crossing_[e * graph_.edges.size() + f]; }
  [[nodiscard]] bool is_crossing(int variable) const { return variable < std::ssize(costs_); }
  [[nodiscard]] const std::array<int, 2>& edges_of(int crossing) const { return pairs_[crossing]; }
  [[nodiscard]] Turn turn(int a, int b, int c) const;
  // "The two turns differ".
  Literal differ(const Turn& s, const Turn& t);
  // "Along edge `base`, f comes before g".
  Literal before(int base, int f, int g);
  // "Both f and g cross `base`, and f comes first".
  Literal then(int base, int f, int g);
  // Under an automorphism, given by the image of each edge. Literals of `y` and `t` variables are returned as they are.
  Literal image(Literal literal, const std::vector<int>& edge_image);

  // Reads the name of a variable.
  int read(Tokens& in);
  int read_edge(Tokens& in) const { return in.index(graph_.edges.size()); }
  Turn read_sorted_triple(Tokens& in) const;

 private:
  int number(std::uint64_t name);

  const Graph& graph_;
  Integer version_;
  Integer unit_ = 0;
  std::vector<int> crossing_;
  std::vector<std::array<int, 2>> pairs_{{0, 0}};
  std::vector<Integer> costs_{0};
  std::unordered_map<std::uint64_t, int> others_;
  std::vector<std::uint64_t> names_;  // of those, in the order of their numbers
};

}  // namespace verify
