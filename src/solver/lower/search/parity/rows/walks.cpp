#include "solver/lower/search/parity/rows/walks.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "solver/lower/search/parity/rows/parity_row.hpp"

namespace uncross {
namespace {

constexpr float kWalkViolation = 0.035F;
constexpr float kLinkToll = 0.0015F;  // so that short walks win ties
constexpr float kMostDoubt = 0.38F;   // links nearer to 1/2 are seldom on a violated walk

}  // namespace

void WalkSeparator::build_graph(const Relaxation& relaxation) {
  triples_.clear();
  std::vector<ParityEdge>& edges = paths_.edges();
  edges.clear();
  for (VarId var = relaxation.first_extra(); var < relaxation.lp().variables(); ++var) {
    const Key key = relaxation.key(var);
    if (!is_link(key)) continue;
    const float z = std::clamp(relaxation.lp().value(var), 0.F, 1.F);
    if (std::min(z, 1 - z) > kMostDoubt) continue;
    const auto add = [&](Key name) {
      edges.push_back({triples_.number(triples_of(name).first),
                       triples_.number(triples_of(name).second),
                       {z + kLinkToll, 1 - z + kLinkToll}});
    };
    add(key);
    if (const auto name = other_name(key)) add(*name);
  }
  darts_ = Lists::grouped(size_of(triples_), 2 * size_of(edges), [&](DartId dart) {
    return is_backward(dart) ? edges[edge_of(dart)].v : edges[edge_of(dart)].u;
  });
  work_ += 10 * size_of(edges);
}

void WalkSeparator::separate(Relaxation& relaxation, int sources, Rng& rng) {
  build_graph(relaxation);
  std::vector<int> order = rng.permutation(size_of(triples_));
  std::erase_if(order, [&](int triple) { return darts_.length(triple) < 2; });
  sources = std::min(sources, size_of(order));
  const float limit = 1 - kWalkViolation;
  for (int first = 0; first < sources; first += kLanes) {
    const int lanes = std::min(kLanes, sources - first);
    paths_.clear(size_of(triples_), lanes, limit);
    for (int lane = 0; lane < lanes; ++lane) paths_.set_source(lane, order[first + lane], kNoVariables);
    paths_.search();
    for (int lane = 0; lane < lanes; ++lane) {
      if (paths_.distance(lane, order[first + lane])[1] >= limit) continue;
      paths_.trace(lane, order[first + lane], 1, darts_, cycle_);
      walk_.clear();
      for (const DartId dart : cycle_) {
        const ParityEdge& edge = paths_.edges()[edge_of(dart)];
        walk_.push_back(triples_[is_backward(dart) ? edge.v : edge.u]);
      }
      add_if_violated(relaxation, walk_);
    }
  }
}

void WalkSeparator::add_if_violated(Relaxation& relaxation, std::span<const Triple> walk) {
  literals_.clear();
  for (std::size_t i = 0; i < walk.size(); ++i) {
    const Literal link = literal(relaxation.variable(link_key(walk[i], walk[(i + 1) % walk.size()])));
    // A link can occur under both its names. The shorter walk that this hides will be found by itself.
    if (std::find(literals_.begin(), literals_.end(), link) != literals_.end()) return;
    literals_.push_back(link);
  }
  if (nearest_clause(relaxation.lp(), false, literals_) >= 1) return;
  reason_.clear().word(Word::kWalk).number(size_of(walk));
  for (const Triple triple : walk) reason_.all(unpack(triple));
  relaxation.add_parity_row(literals_, reason_);
}

}  // namespace uncross
