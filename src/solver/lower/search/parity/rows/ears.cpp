#include "solver/lower/search/parity/rows/ears.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "solver/lower/search/parity/rows/parity_row.hpp"

namespace uncross {
namespace {

constexpr float kMinEarViolation = 0.008F;
constexpr float kToll = 0.00025F;      // charged per free variable, so that short rows win ties
constexpr float kNewLinkCost = 0.68F;  // charged for a row that needs a new variable
constexpr int kRowsPerSearch = 12;     // for each half of the lanes
constexpr int kTriesPerExit = 3;       // in one search, which spreads its rows
constexpr float kEdgeToll = 1e-4F;
constexpr int kMostSources = 2 * kLanes;  // per cycle

}  // namespace

EarSeparator::EarSeparator(const Model& model, float grain)
    : model_(model),
      graph_(model.graph()),
      darts_(darts_by_tail(graph_)),
      toll_(grain * kToll),
      limit_(1 - grain * kMinEarViolation),
      stride_((graph_.edge_count() + kLanes - 1) / kLanes * kLanes),
      z_(graph_.edges.size() * stride_, -toll_),
      position_(graph_.vertices, -1),
      even_(stride_),
      odd_(stride_) {
  for (const Edge& edge : graph_.edges) paths_.edges().push_back({edge.u, edge.v, {}});
}

void EarSeparator::look_at(const Relaxation& relaxation) {
  const ProximalLp& lp = relaxation.lp();
  for (VarId var = 1; var < relaxation.first_extra(); ++var) {
    const auto [e, f] = model_.edges_of(var);
    // A variable that is fixed to 0 will not be in the row, so it pays no toll.
    z_[e * stride_ + f] = z_[f * stride_ + e] =
        lp.is_fixed(var) && lp.value(var) == 0 ? -toll_ : std::max(lp.value(var), 0.F);
  }
  work_ += relaxation.first_extra();
}

void EarSeparator::separate(Relaxation& relaxation, std::span<const DartId> cycle, Rng& rng) {
  cycle_ = cycle;
  survey_cycle();
  if (size_of(exits_) > kLanes + 1) rng.shuffle(exits_);
  const int sources = std::min(size_of(exits_) - 1, kMostSources);
  for (int first = 0; first < sources; first += kLanes) {
    find_ears(relaxation, first, std::min(kLanes, sources - first));
    add_best(relaxation, first);
  }
  add_chords(relaxation);
  for (const DartId dart : cycle) position_[graph_.tail(dart)] = -1;
}

void EarSeparator::survey_cycle() {
  const int length = size_of(cycle_);
  std::fill(even_.begin(), even_.end(), kNoVariables[0] + kEdgeToll);
  std::fill(odd_.begin(), odd_.end(), kNoVariables[1]);
  arcs_.start(length);
  for (int i = 0; i < length; ++i) {
    const auto row = std::span(z_).subspan(static_cast<std::size_t>(edge_of(cycle_[i])) * stride_, stride_);
    position_[graph_.tail(cycle_[i])] = i;
    join_each(row, toll_, even_, odd_);
    arcs_.add_edge([&](int earlier) { return row[edge_of(cycle_[earlier])]; });
  }
  arcs_.finish();
  for (EdgeId e = 0; e < graph_.edge_count(); ++e) paths_.edges()[e].cost = {even_[e], odd_[e]};

  exits_.clear();
  chords_.clear();
  for (int i = 0; i < length; ++i) {
    const EdgeId in = edge_of(cycle_[i == 0 ? length - 1 : i - 1]);
    const EdgeId out = edge_of(cycle_[i]);
    for (const DartId dart : darts_[graph_.tail(cycle_[i])]) {
      const EdgeId e = edge_of(dart);
      paths_.edges()[e].cost = {kNoVariables[1], kNoVariables[1]};
      if (e == in || e == out) continue;
      (position_[graph_.head(dart)] < 0 ? exits_ : chords_).push_back({dart, i, side_of(in, out, e)});
    }
  }
  work_ += graph_.edge_count();
}

// Whether the ends of an ear lie on different sides of the cycle.
ParityCost EarSeparator::sides_cost(const Relaxation& relaxation, const Exit& a, const Exit& b) const {
  // Only triples at one vertex have a link with two names.
  const VarId link = relaxation.find(a.position == b.position ? link_key(a.side.triple, b.side.triple)
                                                              : pair_key(a.side.triple, b.side.triple));
  if (link < 0) return {kNewLinkCost, kNewLinkCost};
  const float z = relaxation.lp().literal_value(literal(link, a.side.flipped != b.side.flipped));
  return {z + toll_, 1 - z + toll_};
}

void EarSeparator::add_chords(Relaxation& relaxation) {
  std::sort(chords_.begin(), chords_.end(), [](const Exit& a, const Exit& b) { return a.dart < b.dart; });
  for (int i = 0; i < size_of(chords_); i += 2) {
    const Exit& from = chords_[i];
    const Exit& to = chords_[i + 1];
    const ParityCost crossings = join(against_cycle(from.dart), arcs_.between(from.position, to.position));
    if (join(crossings, sides_cost(relaxation, from, to))[1] >= limit_) continue;
    path_.assign(1, from.dart);
    add_ear(relaxation, from, to);
  }
}

void EarSeparator::find_ears(const Relaxation& relaxation, int first_exit, int exits) {
  paths_.clear(graph_.vertices, exits, limit_);
  for (int lane = 0; lane < exits; ++lane) {
    const DartId dart = exits_[first_exit + lane].dart;
    paths_.set_source(lane, graph_.head(dart), against_cycle(dart));
  }
  paths_.search();
  ears_.clear();
  for (int to = first_exit + 1; to < size_of(exits_); ++to) {
    const VertexId before_last = graph_.head(exits_[to].dart);
    for (int lane = 0; lane < std::min(exits, to - first_exit); ++lane) {
      consider(relaxation, first_exit + lane, to, paths_.distance(lane, before_last));
    }
  }
  work_ += 4 * exits * size_of(exits_);
}

void EarSeparator::consider(const Relaxation& relaxation, int from, int to, ParityCost body) {
  const Exit& a = exits_[from];
  const Exit& b = exits_[to];
  ParityCost rest = join(against_cycle(b.dart), arcs_.between(a.position, b.position));
  if (std::min(body[0], body[1]) + std::min(rest[0], rest[1]) >= limit_) return;
  rest = join(rest, sides_cost(relaxation, a, b));
  for (const int parity : {0, 1}) {
    const float total = body[parity] + rest[parity ^ 1];
    if (total < limit_) ears_.push_back({total, from, to, parity});
  }
}

void EarSeparator::add_best(Relaxation& relaxation, int first_exit) {
  std::sort(ears_.begin(), ears_.end(), [](const Ear& a, const Ear& b) { return a.cost < b.cost; });
  const int most = kRowsPerSearch * (size_of(exits_) - 1 - first_exit > kLanes / 2 ? 2 : 1);
  int added = 0;
  tries_.assign(exits_.size(), 0);
  for (const Ear& ear : ears_) {
    if (added == most) break;
    if (std::max(tries_[ear.from], tries_[ear.to]) >= kTriesPerExit) continue;
    ++tries_[ear.from];
    ++tries_[ear.to];
    const Exit& from = exits_[ear.from];
    const Exit& to = exits_[ear.to];
    if (paths_.trace(ear.from - first_exit, graph_.head(to.dart), ear.parity, darts_, path_)) {
      // The walk changes parity by going round a cycle, which therefore crosses ours an odd number of times.
      added += add_disjoint_cycles(relaxation) ? 1 : 0;
      continue;
    }
    path_.insert(path_.begin(), to.dart);
    path_.push_back(twin(from.dart));
    added += add_ear(relaxation, to, from) ? 1 : 0;
  }
}

bool EarSeparator::add_ear(Relaxation& relaxation, const Exit& from, const Exit& to) {
  const auto [i, j] = std::minmax(from.position, to.position);
  literals_.assign(1, literal(relaxation.variable(link_key(from.side.triple, to.side.triple))));
  collect_crossings(path_, cycle_);
  collect_crossings(cycle_.subspan(i, j - i), cycle_.first(i));
  collect_crossings(cycle_.subspan(i, j - i), cycle_.subspan(j));
  nearest_clause(relaxation.lp(), from.side.flipped != to.side.flipped, literals_);
  return relaxation.add_parity_row(literals_, reason_.clear().word(Word::kEar).list(cycle_).list(path_));
}

bool EarSeparator::add_disjoint_cycles(Relaxation& relaxation) {
  if (path_.size() < 3) return false;
  literals_.clear();
  collect_crossings(path_, cycle_);
  if (nearest_clause(relaxation.lp(), false, literals_) >= 1) return false;
  return relaxation.add_parity_row(literals_, reason_.clear().word(Word::kCycles).list(cycle_).list(path_));
}

void EarSeparator::collect_crossings(std::span<const DartId> some, std::span<const DartId> others) {
  std::size_t size = literals_.size();
  literals_.resize(size + some.size() * others.size());
  for (const DartId a : some) {
    for (const DartId b : others) {
      const VarId var = model_.crossing(edge_of(a), edge_of(b));
      literals_[size] = literal(var);
      size += var == kZero ? 0 : 1;
    }
  }
  work_ += 2 * size_of(literals_);
  literals_.resize(size);
}

}  // namespace uncross
