#include "solver/lower/lemmas/count.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "solver/lower/averaging/orbit_lp.hpp"

namespace uncross {
namespace {

constexpr int kGuestsPerRound = 20;
constexpr int kMostCountingRounds = 12;
constexpr std::int64_t kMostCountingWork = kSlice;

struct GuestRow {
  Copy copy;
  std::shared_ptr<Fact> fact;
  std::vector<Literal> literals;  // folded

  [[nodiscard]] int at_least() const { return copy.crossings - copy.toll; }
};

// Adds the most violated of `rows` to the LP, round after round. Returns those that it has, in its order.
std::vector<const GuestRow*> separate_guests(OrbitLp& lp, std::span<const GuestRow> rows, std::int64_t& work) {
  std::vector<const GuestRow*> added;
  for (int round = 0; round < kMostCountingRounds && lp.work() < kMostCountingWork; ++round) {
    std::vector<std::pair<double, const GuestRow*>> violated;
    for (const GuestRow& row : rows) {
      double missing = row.at_least();
      for (const Literal lit : row.literals) missing -= round == 0 ? 0 : lp.value(lit);
      if (missing > 1e-4) violated.emplace_back(-missing, &row);
      work += size_of(row.literals) / 8;
    }
    std::sort(violated.begin(), violated.end());
    const int before = lp.rows();
    for (const auto& [order, row] : violated) {
      if (lp.rows() < before + kGuestsPerRound && lp.add_row(row->literals, row->at_least())) added.push_back(row);
    }
    if (lp.rows() == before) break;
    lp.solve(kMostCountingWork - lp.work());
  }
  return added;
}

Argument count_rows(const Folding& folding, std::span<const GuestRow> rows, std::int64_t& work) {
  const Graph& host = folding.model().graph();
  OrbitLp lp(folding);
  const std::vector<const GuestRow*> added = separate_guests(lp, rows, work);
  work += lp.work();
  Average average;
  Argument argument{.bound = lp.certify(average)};
  std::vector<GuestRow> used(added.size());
  for (int i = 0; i < size_of(added); ++i) {
    if (average.multipliers[i] == 0) continue;
    used[i] = {added[i]->copy, added[i]->fact};
    add_theorems(argument.theorems, used[i].fact->theorems());
  }
  argument.write = [&host, average, used](Statements& proof, int number) {
    const Model model(host);
    Average step = average;
    for (const GuestRow& row : used) {
      step.lemmas.push_back(row.fact ? row.fact->state(proof) : 0);
      step.rows.push_back(row.fact ? reason_for(row.copy, model) : Reason());
    }
    proof.average(number, step);
  };
  return argument;
}

}  // namespace

Argument count_guests(const Graph& host, std::span<const Copy> guests, const Catalogue& catalogue, std::int64_t& work) {
  constexpr int kMostLiterals = 1'500'000;
  if (std::ranges::none_of(guests, [&](const Copy& copy) { return catalogue[copy.lemma].fact != nullptr; })) return {};
  const Model model(host);
  const Folding folding(model);
  work += size_of(model.costs()) * (4 + size_of(folding.generators())) / 4 + 50 * host.edge_count();
  std::vector<GuestRow> rows;
  int literals = 0;
  for (const Copy& copy : guests) {
    const Lemma& lemma = catalogue[copy.lemma];
    if (lemma.bound() <= copy.toll || literals > kMostLiterals) continue;
    GuestRow& row = rows.emplace_back(GuestRow{copy, lemma.fact, literals_of(copy, model)});
    row.copy.crossings = static_cast<int>(lemma.bound());
    for (Literal& lit : row.literals) lit = literal(folding.of_crossing(var_of(lit)));
    literals += size_of(row.literals);
  }
  work += literals / 2;
  Argument best = count_rows(folding, rows, work);
  if (best.theorems.empty()) return best;
  std::erase_if(rows, [](const GuestRow& row) { return !row.fact->theorems().empty(); });
  Argument own = count_rows(folding, rows, work);
  return own.bound >= best.bound ? own : best;
}

}  // namespace uncross
