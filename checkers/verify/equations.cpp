#include "equations.hpp"

#include <algorithm>

namespace verify {
namespace {

constexpr Integer kLongestWalk = 100'000;
constexpr std::size_t kMostTerms = 10'000'000;

}  // namespace

// "ear C P": X(P, C) + X(one arc, the other arc) + side(first edge of P) + side(last edge of P) = 0.
void EquationReader::add_ear(Tokens& in) {
  const Graph& graph = variables_.graph();
  read_cycle(in, cycle_);
  read_path(in, path_);
  const int start = position_[graph.tail(path_.front())];
  const int end = position_[graph.head(path_.back())];
  require(start != kOff && end != kOff, "an ear does not end on its cycle");
  const std::span<const int> inner = std::span(path_).subspan(1);
  occupy(inner);

  // turn() also refuses an ear that runs along the cycle, and differ() one that returns along itself.
  const auto side = [&](int position, int dart) {
    const int entering = cycle_[(position == 0 ? cycle_.size() : position) - 1];
    return variables_.turn(entering / 2, cycle_[position] / 2, dart / 2);
  };
  add(variables_.differ(side(start, path_.front()), side(end, path_.back())));
  add_crossings(path_, cycle_);
  const std::span<const int> cycle = cycle_;
  const auto [i, j] = std::minmax(start, end);
  add_crossings(cycle.subspan(i, j - i), cycle.first(i));
  add_crossings(cycle.subspan(i, j - i), cycle.subspan(j));
  vacate(cycle_);
  vacate(inner);
}

// "cycles C D": X(C, D) = 0.
void EquationReader::add_cycles(Tokens& in) {
  read_cycle(in, cycle_);
  read_cycle(in, path_);
  add_crossings(cycle_, path_);
  vacate(cycle_);
  vacate(path_);
}

// "walk k T1 ... Tk": link(T1, T2) + ... + link(Tk, T1) = 0.
void EquationReader::add_walk(Tokens& in) {
  const Integer length = in.number(2, kLongestWalk);
  const Turn first = variables_.read_sorted_triple(in);
  Turn last = first;
  for (Integer i = 1; i < length; ++i) {
    const Turn next = variables_.read_sorted_triple(in);
    add(variables_.differ(last, next));
    last = next;
  }
  add(variables_.differ(last, first));
}

const Equation& EquationReader::read_sum(Tokens& in) {
  sum_.terms.clear();
  sum_.parity = false;
  do {
    if (in.accept("ear")) {
      add_ear(in);
    } else if (in.accept("walk")) {
      add_walk(in);
    } else {
      require(in.accept("cycles"), "expected a rule");
      add_cycles(in);
    }
    require(sum_.terms.size() <= kMostTerms, "a sum of equations is too long");
  } while (!in.accept("not"));

  // A variable stays, once, if it occurs an odd number of times.
  is_odd_.resize(variables_.count(), 0);
  for (const int term : sum_.terms) is_odd_[term] ^= 1;
  is_odd_[kAlwaysZero] = 0;
  std::size_t kept = 0;
  for (const int term : sum_.terms) {
    sum_.terms[kept] = term;
    kept += is_odd_[term];
    is_odd_[term] = 0;
  }
  sum_.terms.resize(kept);
  return sum_;
}

void EquationReader::read_path(Tokens& in, std::vector<int>& darts) const {
  const Graph& graph = variables_.graph();
  darts.resize(in.number(1, static_cast<Integer>(graph.edges.size())));
  for (std::size_t i = 0; i < darts.size(); ++i) {
    darts[i] = in.index(2 * graph.edges.size());
    require(i == 0 || graph.head(darts[i - 1]) == graph.tail(darts[i]), "the darts of a path do not follow each other");
  }
}

void EquationReader::read_cycle(Tokens& in, std::vector<int>& darts) {
  const Graph& graph = variables_.graph();
  read_path(in, darts);
  require(darts.size() >= 3 && graph.head(darts.back()) == graph.tail(darts.front()), "a cycle does not close");
  occupy(darts);
}

void EquationReader::occupy(std::span<const int> darts) {
  for (int i = 0; i < static_cast<int>(darts.size()); ++i) {
    int& position = position_[variables_.graph().tail(darts[i])];
    require(position == kOff, "a path or cycle touches itself or the first cycle");
    position = i;
  }
}

void EquationReader::vacate(std::span<const int> darts) {
  for (const int dart : darts) position_[variables_.graph().tail(dart)] = kOff;
}

void EquationReader::add(Literal literal) {
  sum_.terms.push_back(literal / 2);
  sum_.parity = sum_.parity != (literal % 2 == 1);
}

void EquationReader::add_crossings(std::span<const int> some, std::span<const int> others) {
  std::size_t filled = sum_.terms.size();
  sum_.terms.resize(filled + some.size() * others.size());
  for (const int a : some) {
    for (const int b : others) sum_.terms[filled++] = variables_.crossing(a >> 1, b >> 1);
  }
}

}  // namespace verify
