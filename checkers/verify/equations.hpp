// The parity equations that every good drawing obeys, and their sums modulo 2.
#pragma once

#include <span>
#include <vector>

#include "variables.hpp"

namespace verify {

// "The sum of `terms` is `parity`, modulo 2". The terms are distinct variables.
struct Equation {
  std::vector<int> terms;
  bool parity = false;
};

class EquationReader {
 public:
  explicit EquationReader(Variables& variables) : variables_(variables), position_(variables.graph().vertices, kOff) {}

  // Reads equations up to the word "not", and returns their sum. It is valid until the next call.
  const Equation& read_sum(Tokens& in);

 private:
  static constexpr int kOff = -1;

  void add_ear(Tokens& in);
  void add_cycles(Tokens& in);
  void add_walk(Tokens& in);

  void read_path(Tokens& in, std::vector<int>& darts) const;
  void read_cycle(Tokens& in, std::vector<int>& darts);
  void occupy(std::span<const int> darts);
  void vacate(std::span<const int> darts);
  void add(Literal literal);
  void add_crossings(std::span<const int> some, std::span<const int> others);

  Variables& variables_;
  std::vector<int> position_;  // of each vertex, on the cycle or path that occupies it
  std::vector<int> cycle_;
  std::vector<int> path_;
  std::vector<char> is_odd_;
  Equation sum_;
};

}  // namespace verify
