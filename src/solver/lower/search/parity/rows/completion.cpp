#include "solver/lower/search/parity/rows/completion.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/size.hpp"
#include "solver/lower/search/shadow.hpp"

namespace uncross {
namespace {

class Completer {
 public:
  explicit Completer(Relaxation& relaxation)
      : relaxation_(relaxation), model_(relaxation.model()), graph_(model_.graph()), crossed_by_(graph_.edges.size()) {}

  Completion run() {
    std::vector<int> crossing_of(relaxation_.first_extra(), -1);
    for (VarId var = 1; var < relaxation_.first_extra(); ++var) {
      if (!rounds_to_one(literal(var))) continue;
      const auto [e, f] = model_.edges_of(var);
      crossed_by_[e].push_back(f);
      crossed_by_[f].push_back(e);
      crossing_of[var] = size_of(crossings_);
      crossings_.push_back(var);
    }
    for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
      if (!sort_along(e)) return std::move(result_);
      for (const EdgeId f : crossed_by_[e]) along_.push(crossing_of[model_.crossing(e, f)]);
      along_.close();
    }
    result_.drawing = realize(graph_, along_);
    if (!result_.drawing) add_kuratowski_row();
    return std::move(result_);
  }

 private:
  // Exactly one of a literal and its complement does.
  [[nodiscard]] bool rounds_to_one(Literal lit) const {
    return (relaxation_.lp().value(var_of(lit)) > 0.5F) != is_complement(lit);
  }
  Literal before(EdgeId base, EdgeId f, EdgeId g) {
    return literal(relaxation_.variable(order_key(base, std::min(f, g), std::max(f, g))), f > g);
  }

  // Insertion sort by the rounded order variables. If three of them form a cycle, forbids it and returns false.
  bool sort_along(EdgeId base) {
    std::vector<EdgeId>& order = crossed_by_[base];
    for (int i = 1; i < size_of(order); ++i) {
      const EdgeId f = order[i];
      int place = 0;
      while (place < i && rounds_to_one(before(base, order[place], f))) ++place;
      for (int later = place + 1; later < i; ++later) {
        const EdgeId g = order[place];
        const EdgeId h = order[later];
        if (rounds_to_one(before(base, f, h))) continue;
        result_.row = {before(base, g, f), before(base, h, g), before(base, f, h)};
        reason_.word(Word::kOrder).number(base).number(f).number(g).number(h);
        result_.row_is_new = relaxation_.add_row(result_.row, 1, reason_);
        return false;
      }
      std::rotate(order.begin() + place, order.begin() + i, order.begin() + i + 1);
    }
    return true;
  }

  // The crossing variables between paths that share no end.
  [[nodiscard]] std::vector<VarId> remedies(const Shadow& shadow) const {
    std::vector<VarId> vars;
    for (int p = 0; p < size_of(shadow.paths); ++p) {
      for (int q = 0; q < p; ++q) {
        if ((shadow.apart[p] >> q & 1) == 0) continue;
        for (const Shadow::Stretch a : shadow.paths[p]) {
          for (const Shadow::Stretch b : shadow.paths[q])
            vars.push_back(model_.crossing(edge_of(a.dart), edge_of(b.dart)));
        }
      }
    }
    std::sort(vars.begin(), vars.end());
    vars.erase(std::unique(vars.begin(), vars.end()), vars.end());
    return vars;
  }

  void add_kuratowski_row() {
    const Planarization plan = planarize(graph_, along_);
    const Shadow shadow = shadow_of(plan, along_, kuratowski_paths(plan.graph), true);
    for (const VarId var : remedies(shadow)) {
      if (var != kZero && !rounds_to_one(literal(var))) result_.row.push_back(literal(var));
    }
    for (const auto& [e, crossers, crossings] : shadow.orders) {
      for (int i = 0; i < size_of(crossers); ++i) {
        if (e < crossers[i]) result_.row.push_back(literal(crossings_[crossings[i]], true));
        if (i > 0) result_.row.push_back(before(e, crossers[i], crossers[i - 1]));
      }
    }
    shadow.state(reason_.word(Word::kKuratowski));
    result_.row_is_new = relaxation_.add_row(result_.row, 1, reason_);
  }

  Relaxation& relaxation_;
  const Model& model_;
  const Graph& graph_;
  std::vector<std::vector<EdgeId>> crossed_by_;
  std::vector<VarId> crossings_;  // those that round to 1
  Lists along_;
  Reason reason_;
  Completion result_;
};

}  // namespace

Completion complete(Relaxation& relaxation) { return Completer(relaxation).run(); }

}  // namespace uncross
