#include "search.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "assumptions.hpp"
#include "symmetry.hpp"

namespace verify {
namespace {

// A reduced cost is a scaled cost, plus or minus some of the multipliers. So it stays below 2^63.
constexpr Integer kLargestScaledCost = Integer{1} << 61;
constexpr Integer kLargestMultiplierSum = Integer{1} << 62;

}  // namespace

Search::Search(const Graph& piece, Integer root, Integer version, ReadKnown read_known)
    : variables_(piece, version),
      rows_(variables_, std::move(read_known)),
      impossible_(std::accumulate(variables_.costs().begin(), variables_.costs().end(), Integer{1})),
      floor_(impossible_) {
  open_.emplace(root, Case{Fixings(variables_.costs().size()), {}, 0, {}, {}});
}

void Search::decide_variable(Tokens& in, Case& zero, Case& one, bool on_orbit) {
  const int variable = variables_.read(in);
  require(one.fixings.value(variable) == Fixings::kFree, "a case is split on a fixed variable");
  std::vector<Literal> members{2 * variable};
  if (on_orbit) {
    require(variables_.is_crossing(variable), "an orbit must be one of crossings");
    require(variables_.version() >= 3 || zero.assumed.empty(), "a case with assumed rows is split on an orbit");
    const Symmetries symmetries(in, variables_, 1);
    symmetries.require_to_keep(zero.decisions, zero.assumed);
    members = symmetries.orbit(2 * variable);
  }
  one.fixings.fix(variable, true);
  one.decisions.insert(2 * variable);
  for (const Literal member : members) {
    require(zero.fixings.value(member / 2) != 1, "an orbit has a member that is fixed to 1");
    zero.fixings.fix(member / 2, false);
    zero.decisions.insert(member + 1);
  }
}

void Search::decide_cap(Tokens& in, Case& zero, Case& one) {
  const std::set<Literal> sum = read_crossings_between(in, variables_);
  const int cap = in.index(sum.size());
  const Symmetries symmetries(in, variables_, 0);
  symmetries.require_to_keep(zero.decisions, zero.assumed);
  for (std::vector<Literal>& image : symmetries.orbit(sum))
    zero.assumed.push_back(std::make_shared<const Row>(Row{std::move(image), cap + 1}));
  Row at_most{{}, static_cast<int>(sum.size()) - cap};
  for (const Literal literal : sum) {
    at_most.literals.push_back(literal + 1);
    if (cap == 0 && one.fixings.value(literal / 2) == Fixings::kFree) one.fixings.fix(literal / 2, false);
  }
  one.assumed.push_back(std::make_shared<const Row>(std::move(at_most)));
}

std::array<Integer, 2> Search::split(Tokens& in, Integer id, On on) {
  Case zero = std::move(open_.extract(id).mapped());
  Case one = zero;
  if (on == On::kOddSum) {
    const auto [once, thrice] = read_odd_sum(in, variables_);
    zero.assumed.push_back(std::make_shared<const Row>(once));
    one.assumed.push_back(std::make_shared<const Row>(thrice));
  } else if (on == On::kCap) {
    decide_cap(in, zero, one);
  } else {
    decide_variable(in, zero, one, on == On::kOrbit);
  }
  const std::array children{in.number(0, kLargestNumber), in.number(0, kLargestNumber)};
  require(open_.emplace(children[0], std::move(zero)).second && open_.emplace(children[1], std::move(one)).second,
          "a case number is in use");
  return children;
}

void Search::sort(Tokens& in, Integer id) {
  Case& current = open_.at(id);
  require(current.decisions.empty() && current.assumed.empty(), "a case with decisions is sorted");
  for (Row& row : read_sorting(in, variables_)) current.assumed.push_back(std::make_shared<const Row>(std::move(row)));
}

// Replaces the rows of the case by those with a positive multiplier, and returns the multipliers.
std::vector<Integer> Search::read_rows(Tokens& in, Case& current) {
  std::vector<std::shared_ptr<const Row>> old_rows = std::exchange(current.rows, {});
  std::vector<Integer> multipliers;
  const auto read_multiplier = [&](Integer least) {
    const Integer multiplier = in.number(least, kLargestNumber);
    if (multiplier > 0) multipliers.push_back(multiplier);
    return multiplier;
  };
  old_rows.resize(in.number(0, static_cast<Integer>(old_rows.size())));
  for (auto& row : old_rows) {
    if (read_multiplier(0) > 0) current.rows.push_back(std::move(row));
  }
  for (Integer left = in.number(0, kMostRows); left > 0; --left) {
    read_multiplier(1);
    if (variables_.version() >= 2 && in.accept("assumed")) {
      current.rows.push_back(current.assumed[in.index(current.assumed.size())]);
    } else {
      current.rows.push_back(std::make_shared<const Row>(rows_.read(in, current.fixings)));
    }
  }
  Wide sum = 0;
  for (std::size_t i = 0; i < multipliers.size(); ++i) sum += Wide{multipliers[i]} * current.rows[i]->most_repeats;
  require(sum <= kLargestMultiplierSum, "the multipliers are too large");
  return multipliers;
}

// Subtracts the multiplied rows from the reduced costs, and returns the sum of their right-hand sides.
// Appends to `involved` the variables without a cost that they touch, some more than once.
Wide Search::subtract_rows(const Case& current, const std::vector<Integer>& multipliers, std::vector<int>& involved) {
  const int crossings = static_cast<int>(variables_.costs().size());
  Wide total = 0;
  for (std::size_t i = 0; i < multipliers.size(); ++i) {
    const std::array change{multipliers[i], -multipliers[i]};
    int right_side = current.rows[i]->at_least;
    for (const Literal literal : current.rows[i]->literals) {
      reduced_[literal >> 1] -= change[literal & 1];
      right_side -= literal & 1;
      if (literal >= 2 * crossings) involved.push_back(literal >> 1);
    }
    total += Wide{multipliers[i]} * right_side;
  }
  return total;
}

bool Search::bound(Tokens& in, Integer id) {
  Case& current = open_.at(id);
  const std::vector<Integer>& costs = variables_.costs();
  const Integer cutoff = in.number(1, impossible_);
  const Integer denominator =
      in.number(1, kLargestScaledCost / std::max<Integer>(*std::max_element(costs.begin(), costs.end()), 1));
  const std::vector<Integer> multipliers = read_rows(in, current);
  floor_ = std::min(floor_, cutoff);

  // For each drawing z of the case: denominator * cost(z) >= total + the sum of reduced cost * z.
  reduced_.resize(variables_.count(), 0);
  std::vector<int> involved(costs.size());
  std::iota(involved.begin(), involved.end(), 0);
  for (const int variable : involved) reduced_[variable] = costs[variable] * denominator;
  Wide total = subtract_rows(current, multipliers, involved);
  std::vector<std::pair<int, Integer>> free;
  for (const int variable : involved) {
    const Integer reduced = std::exchange(reduced_[variable], 0);
    if (reduced == 0) continue;
    const int value = current.fixings.value(variable);
    total += value == Fixings::kFree ? std::min<Integer>(reduced, 0) : reduced * value;
    if (value == Fixings::kFree) free.emplace_back(variable, reduced);
  }

  // Only drawings that cost cutoff - 1 or less are still of interest.
  const Wide slack = Wide{cutoff - 1} * denominator - total;
  if (slack < 0) {
    open_.erase(id);
    return true;
  }
  if (total > 0) current.bound = std::max(current.bound, static_cast<Integer>((total + denominator - 1) / denominator));
  for (const auto& [variable, reduced] : free) {
    if (std::abs(reduced) > slack) current.fixings.fix(variable, reduced < 0);
  }
  return false;
}

std::vector<Integer> Search::open_cases() const {
  std::vector<Integer> ids;
  for (const auto& [id, open] : open_) ids.push_back(id);
  return ids;
}

Integer Search::lower_bound() const {
  Integer least = floor_;
  for (const auto& [id, open] : open_) least = std::min(least, open.bound);
  return least == impossible_ ? kInfinite : least * variables_.unit();
}

}  // namespace verify
