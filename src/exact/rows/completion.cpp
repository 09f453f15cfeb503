#include "exact/rows/completion.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/size.hpp"
#include "graph/kuratowski.hpp"
#include "graph/planarization.hpp"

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
  [[nodiscard]] std::vector<VarId> remedies(const Planarization& plan, const std::vector<KuratowskiPath>& paths) const {
    const auto ends = [&](const KuratowskiPath& path) {
      return Edge{plan.graph.tail(path.front()), plan.graph.head(path.back())};
    };
    std::vector<VarId> vars;
    for (int p = 0; p < size_of(paths); ++p) {
      for (int q = 0; q < p; ++q) {
        if (ends(paths[p]).has(ends(paths[q]).u) || ends(paths[p]).has(ends(paths[q]).v)) continue;
        for (const DartId a : paths[p]) {
          for (const DartId b : paths[q])
            vars.push_back(model_.crossing(plan.owner[edge_of(a)], plan.owner[edge_of(b)]));
        }
      }
    }
    std::sort(vars.begin(), vars.end());
    vars.erase(std::unique(vars.begin(), vars.end()), vars.end());
    return vars;
  }

  // The row assumes the crossings at which the subdivision branches or turns. It also assumes those that would pass
  // for remedies: two edges cross only once, so these are not, and the rounded point must violate the row.
  [[nodiscard]] std::vector<bool> assumed_crossings(const Planarization& plan, const std::vector<KuratowskiPath>& paths,
                                                    const std::vector<VarId>& remedy) const {
    std::vector<bool> assumed(crossings_.size(), false);
    for (int c = 0; c < size_of(crossings_); ++c)
      assumed[c] = std::binary_search(remedy.begin(), remedy.end(), crossings_[c]);
    const auto assume = [&](VertexId node) {
      if (node >= graph_.vertices) assumed[node - graph_.vertices] = true;
    };
    for (const KuratowskiPath& path : paths) {
      assume(plan.graph.tail(path.front()));
      assume(plan.graph.head(path.back()));
      for (int i = 1; i < size_of(path); ++i) {
        if (plan.owner[edge_of(path[i - 1])] != plan.owner[edge_of(path[i])]) assume(plan.graph.tail(path[i]));
      }
    }
    return assumed;
  }

  void add_kuratowski_row() {
    const Planarization plan = planarize(graph_, along_);
    const std::vector<KuratowskiPath> paths = kuratowski_paths(plan.graph);
    const std::vector<VarId> remedy = remedies(plan, paths);
    const std::vector<bool> assumed = assumed_crossings(plan, paths, remedy);
    for (const VarId var : remedy) {
      if (var != kZero && !rounds_to_one(literal(var))) result_.row.push_back(literal(var));
    }
    for (int c = 0; c < size_of(crossings_); ++c) {
      if (assumed[c]) result_.row.push_back(literal(crossings_[c], true));
    }
    reason_.word(Word::kKuratowski);
    const std::vector<int> piece = state_orders(plan, assumed);
    state_paths(plan, paths, assumed, piece);
    result_.row_is_new = relaxation_.add_row(result_.row, 1, reason_);
  }

  // Returns, for each segment, how many assumed crossings precede it on its edge.
  std::vector<int> state_orders(const Planarization& plan, const std::vector<bool>& assumed) {
    std::vector<int> piece(plan.owner.size(), 0);
    std::vector<std::pair<EdgeId, std::vector<EdgeId>>> orders;
    for (EdgeId e = 0; e < graph_.edge_count(); ++e) {
      std::vector<EdgeId> order;
      for (int i = 0; i < along_.length(e); ++i) {
        if (assumed[along_[e][i]]) {
          if (!order.empty()) result_.row.push_back(before(e, crossed_by_[e][i], order.back()));
          order.push_back(crossed_by_[e][i]);
        }
        piece[plan.first_segment[e] + i + 1] = size_of(order);
      }
      if (!order.empty()) orders.emplace_back(e, std::move(order));
    }
    reason_.number(size_of(orders));
    for (const auto& [e, order] : orders) reason_.number(e).list(order);
    return piece;
  }

  void state_paths(const Planarization& plan, const std::vector<KuratowskiPath>& paths,
                   const std::vector<bool>& assumed, const std::vector<int>& piece) {
    reason_.number(size_of(paths));
    for (KuratowskiPath path : paths) {
      std::erase_if(path, [&](DartId dart) {
        const int crossing = plan.graph.tail(dart) - graph_.vertices;
        return crossing >= 0 && !assumed[crossing];
      });
      reason_.number(size_of(path));
      for (const DartId dart : path)
        reason_.number(2 * plan.owner[edge_of(dart)] + (dart & 1)).number(piece[edge_of(dart)]);
    }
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
