#include "solver/lower/search/parity/separation.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kPoolCycles = 24;  // per round
constexpr int kRowCycles = 85;
constexpr int kWalkSources = 16;

}  // namespace

void Separation::round(Relaxation& relaxation) {
  const int old_rows = relaxation.lp().rows();
  rotations_.separate(relaxation, walks_);
  walks_.separate(relaxation, kWalkSources, rng_);
  cliques_.separate(relaxation, rng_);
  work_ += copies_.separate(relaxation);
  ears_.look_at(relaxation);
  for (int i = 0; i < std::min(cycles_.size(), kPoolCycles); ++i) {
    next_cycle_ = (next_cycle_ + 1) % cycles_.size();
    ears_.separate(relaxation, cycles_[next_cycle_], rng_);
  }
  // A small LP has few different cycles to offer.
  for (int found = 0, attempts = std::min(old_rows / 4, 10 * kRowCycles); found < kRowCycles && attempts > 0;
       --attempts) {
    if (!cycle_from_row(relaxation, rng_.below(old_rows))) continue;
    ++found;
    ears_.separate(relaxation, cycle_, rng_);
  }
  sums_.separate(relaxation, rng_);
}

// An ear row is about three cycles and was found from one. The other two are good places to look next.
bool Separation::cycle_from_row(const Relaxation& relaxation, int row) {
  const ReasonView reason = relaxation.reason(row);
  if (relaxation.lp().multiplier(row) == 0 || !starts_with(reason, Word::kEar)) return false;
  const Graph& graph = relaxation.model().graph();
  const ReasonView cycle = reason.subspan(2, reason[1]);
  const ReasonView path = reason.subspan(3 + cycle.size(), reason[2 + cycle.size()]);
  const auto position = [&](VertexId v) {
    return static_cast<int>(std::find_if(cycle.begin(), cycle.end(), [&](DartId d) { return graph.tail(d) == v; }) -
                            cycle.begin());
  };
  const int length = size_of(cycle);
  const int start = position(graph.tail(path.front()));
  const int end = position(graph.head(path.back()));
  cycle_.assign(path.begin(), path.end());
  if (2 * ((start - end + length) % length) <= length) {
    for (int i = end; i != start; i = (i + 1) % length) cycle_.push_back(cycle[i]);
  } else {
    for (int i = end; i != start; i = (i + length - 1) % length)
      cycle_.push_back(twin(cycle[(i + length - 1) % length]));
  }
  return size_of(cycle_) <= longest_cycle_;
}

}  // namespace uncross
