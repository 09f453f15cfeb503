#include "average.hpp"

#include <algorithm>
#include <utility>

#include "symmetry.hpp"

namespace verify {

Integer check_average(Tokens& in, const Graph& piece, Integer version, const ReadKnown& read_known) {
  constexpr Integer kLargestDenominator = Integer{1} << 40;
  Variables variables(piece, version);
  const Symmetries symmetries(in, variables, 0);
  const Integer denominator = in.number(1, kLargestDenominator);
  std::vector<Wide> reduced;
  for (const Integer cost : variables.costs()) reduced.push_back(Wide{cost} * denominator);

  RowReader rows(variables, read_known);
  const Fixings none(variables.costs().size());
  Wide twice = 0;  // of the bound, times the denominator
  for (Integer left = in.number(0, kMostRows); left > 0; --left) {
    const Wide multiplier = in.number(1, kLargestNumber);
    const Row row = rows.read(in, none);
    reduced.resize(variables.count(), 0);
    twice += 2 * multiplier * row.at_least;
    for (const Literal literal : row.literals) {
      reduced[literal / 2] += literal % 2 == 0 ? -multiplier : multiplier;
      twice -= 2 * multiplier * (literal % 2);
    }
  }

  for (int variable = 1; variable < std::ssize(reduced); ++variable) {
    if (reduced[variable] == 0) continue;
    const std::vector<Literal> orbit = symmetries.orbit(2 * variable);
    std::array<Wide, 2> sums{};  // of the variables that are 1 if this one is, and of those that are 0 then
    for (const Literal literal : orbit) {
      if (literal / 2 < std::ssize(reduced)) sums[literal % 2] += std::exchange(reduced[literal / 2], 0);
    }
    const bool is_half = std::ranges::count(orbit, 2 * variable + 1) > 0;
    twice += is_half ? sums[0] + sums[1] : 2 * std::min(sums[0], sums[1]);
  }
  const Wide units = (std::max<Wide>(twice, 0) + 2 * denominator - 1) / (2 * denominator);
  require(units <= kLargestNumber / variables.unit(), "the bound is too large");
  return static_cast<Integer>(units) * variables.unit();
}

}  // namespace verify
