// One node of the parity search: the drawings that agree with the fixed variables of its LP.
#pragma once

#include <utility>
#include <vector>

#include "solver/lower/search/node.hpp"
#include "solver/lower/search/parity/caps.hpp"

namespace uncross {

struct ParityNode : Node {
  explicit ParityNode(Relaxation lp) : relaxation(std::move(lp)) {}

  void park(double share) override {
    constexpr int kFewRows = 500;
    if (share < 1 && relaxation.lp().rows() > kFewRows) relaxation.thin(share);
    relaxation.park();
  }
  [[nodiscard]] std::size_t bytes() const override { return relaxation.bytes(); }
  [[nodiscard]] int variables() const override { return relaxation.lp().variables() - 1; }
  [[nodiscard]] float value_of(VarId crossing) const override { return relaxation.lp().value(crossing); }
  void measure_load(std::vector<float>& load) const override {
    load.assign(relaxation.model().graph().edges.size(), 0);
    for (VarId var = 1; var < relaxation.first_extra(); ++var) {
      const auto [e, f] = relaxation.model().edges_of(var);
      load[e] += relaxation.lp().value(var);
      load[f] += relaxation.lp().value(var);
    }
  }

  Relaxation relaxation;
  bool is_symmetric = true;         // as far as is known
  std::vector<Literal> decisions;   // while it is: the literals that splits have set to 1
  std::vector<Cap> caps;            // its assumed rows
  bool may_cap = false;             // until its first split on a variable
  bool lacks_one_crossing = false;  // and is otherwise its parent
  int completions = 0;              // rounds on this node that ended in a planarity test
};

}  // namespace uncross
