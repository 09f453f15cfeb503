#include "solver/lower/averaging/images.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kGroupSamples = 6000;
constexpr int kMostImages = 1000;  // per round
constexpr double kSlackRowWeight = 0.2;

std::vector<EdgeId> edges_named(const Relaxation& relaxation, VarId var) {
  if (relaxation.model().is_crossing(var)) {
    const auto [e, f] = relaxation.model().edges_of(var);
    return {e, f};
  }
  const auto s = unpack(triples_of(relaxation.key(var)).first);
  const auto t = unpack(triples_of(relaxation.key(var)).second);
  return {s[0], s[1], s[2], t[0], t[1], t[2]};
}

}  // namespace

// The random elements come from the product replacement method.
ImageMaker::ImageMaker(const Folding& folding, Rng& rng) : folding_(folding) {
  constexpr int kSpareFactors = 8;
  const Model& model = folding.model();
  const int darts = 2 * model.graph().edge_count();
  std::vector<DartMap> factors;
  for (int i = 0; i < size_of(folding.generators()) + kSpareFactors; ++i) {
    const Permutation& generator = folding.generators()[i % folding.generators().size()];
    DartMap& map = factors.emplace_back();
    for (DartId dart = 0; dart < darts; ++dart) {
      map.push_back(static_cast<std::uint16_t>(
          model.dart_between(generator[model.graph().tail(dart)], generator[model.graph().head(dart)])));
    }
  }
  FlatMap seen;
  DartMap product = factors[0];
  for (int i = 0; i < kGroupSamples; ++i) {
    const int changed = rng.below(size_of(factors));
    const DartMap& other = factors[(changed + 1 + rng.below(size_of(factors) - 1)) % factors.size()];
    for (std::uint16_t& dart : factors[changed]) dart = other[dart];
    std::uint64_t hash = 0;
    for (std::uint16_t& dart : product) hash = 31 * hash + (dart = factors[changed][dart]);
    if (seen.insert(hash, 0)) elements_.push_back(product);
  }
}

// Null if none of the elements maps these edges among those.
const ImageMaker::DartMap* ImageMaker::mapping(std::span<const EdgeId> from, std::span<const EdgeId> onto,
                                               Rng& rng) const {
  const int first = rng.below(size_of(elements_));
  for (int i = 0; i < size_of(elements_); ++i) {
    const DartMap& map = elements_[(first + i) % elements_.size()];
    if (std::ranges::all_of(from, [&](EdgeId e) { return std::ranges::count(onto, edge_of(map[2 * e])) > 0; }))
      return &map;
  }
  return nullptr;
}

void ImageMaker::add_image(Relaxation& relaxation, int row, const DartMap& map) {
  const auto image = [&](EdgeId e) { return edge_of(map[2 * e]); };
  const auto side = [&](const auto& edges, int at) {
    return side_of(image(edges[at]), image(edges[at + 1]), image(edges[at + 2]));
  };
  std::vector<Literal> literals;
  for (const Literal lit : relaxation.lp().literals(row)) {
    const std::vector<EdgeId> edges = edges_named(relaxation, var_of(lit));
    if (edges.size() == 2) {
      literals.push_back(literal(relaxation.model().crossing(image(edges[0]), image(edges[1])), is_complement(lit)));
    } else {
      const Side s = side(edges, 0);
      const Side t = side(edges, 3);
      literals.push_back(
          literal(relaxation.variable(link_key(s.triple, t.triple)), is_complement(lit) != (s.flipped != t.flipped)));
    }
  }
  Reason reason;
  const ReasonView equations = equations_of(relaxation.reason(row));
  for (int at = 0; at < size_of(equations);) {
    const bool is_walk = starts_with(equations.subspan(at), Word::kWalk);
    reason.number(equations[at++]);
    for (int lists = is_walk ? 1 : 2; lists > 0; --lists) {
      const int length = equations[at++];
      reason.number(length);
      for (int i = 0; i < length; ++i, at += is_walk ? 3 : 1)
        is_walk ? reason.all(unpack(side(equations, at).triple)) : reason.number(map[equations[at]]);
    }
  }
  relaxation.add_parity_row(literals, reason);
}

std::int64_t ImageMaker::add_images(Relaxation& relaxation, Rng& rng) const {
  const ProximalLp& lp = relaxation.lp();
  struct Use {
    int row = 0;
    VarId var = 0;
    VarId orbit = 0;
  };
  std::vector<Use> uses;        // of the variables that are in doubt
  std::vector<double> weights;  // their doubts, summed up
  std::map<VarId, std::vector<int>> uses_of;
  for (int row = 0; row < lp.rows(); ++row) {
    if (equations_of(relaxation.reason(row)).empty()) continue;
    for (const Literal lit : lp.literals(row)) {
      const VarId var = var_of(lit);
      const float doubt = std::min(lp.value(var), 1 - lp.value(var));
      if (doubt < 1e-3F) continue;
      const VarId orbit = relaxation.model().is_crossing(var) ? folding_.of_crossing(var)
                                                              : var_of(folding_.find_link(relaxation.key(var)).value());
      uses_of[orbit].push_back(size_of(uses));
      uses.push_back({row, var, orbit});
      weights.push_back((weights.empty() ? 0 : weights.back()) +
                        doubt * (lp.multiplier(row) > 0 ? 1 : kSlackRowWeight));
    }
  }
  const int wanted = std::min(kMostImages, 2 * size_of(uses));
  for (int i = 0; i < wanted; ++i) {
    const Use& target = uses[std::ranges::lower_bound(weights, rng.unit() * weights.back()) - weights.begin()];
    const std::vector<int>& alike = uses_of[target.orbit];
    const Use& source = uses[alike[rng.below(size_of(alike))]];
    const DartMap* const map = mapping(edges_named(relaxation, source.var), edges_named(relaxation, target.var), rng);
    if (map != nullptr) add_image(relaxation, source.row, *map);
  }
  return wanted * (100 + std::ssize(elements_) / 10);
}

}  // namespace uncross
