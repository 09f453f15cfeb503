#include "solver/lower/minor/expansion_round.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <utility>

#include "base/rng.hpp"
#include "base/size.hpp"

namespace uncross {

void ExpansionCases::write(Statements& proof, int number) const {
  const Case& current = cases[number];
  if (current.children.empty()) return static_cast<void>(proof.include_frames(current.proof));
  proof.attach(current.attached);
  for (const int child : current.children) write(proof, child);
}

std::optional<ExpansionCases> ExpansionRound::run(const PartialExpansion& start, Cost cost, std::uint64_t seed,
                                                  Slice& slice) {
  found_.cases.emplace_back();
  open_.push_back({start, cost, seed});
  slice.on_each_thread([&](int thread) { work(thread, slice); });
  return has_failed_ ? std::nullopt : std::optional(std::move(found_));
}

void ExpansionRound::work(int thread, Slice& slice) {
  const auto leave = [](ExpansionRound* round) {  // also by an exception
    const std::scoped_lock lock(round->mutex_);
    round->has_failed_ = round->has_failed_ || round->busy_ > 0 || !round->open_.empty();
    round->changed_.notify_all();
  };
  const std::unique_ptr<ExpansionRound, decltype(leave)> at_exit(this, leave);
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [&] { return has_failed_ || busy_ == 0 || !open_.empty(); });
    if (has_failed_ || open_.empty() || bytes_ > kMostKeptProofBytes) return;
    ++busy_;
    ++nodes_;
    Open open = std::move(open_.back());
    open_.pop_back();
    lock.unlock();
    if (!settle(std::move(open), thread, slice)) return;
    lock.lock();
    --busy_;
    changed_.notify_all();
  }
}

// Proves the case, or opens its children.
bool ExpansionRound::settle(Open open, int thread, Slice& slice) {
  if (thread == 0 ? !slice.report() : slice.stop.reached()) return false;
  const bool is_whole = open.expansion.missing().empty();
  if (open.cost < bound_ && !is_whole) return branch(open, slice.stop);
  PlainAnswer answer =
      solve_(open.expansion.graph(), {bound_, slice.stop.left(), true, thread == 0 ? &slice : nullptr});
  const Result& result = answer.result;
  if (result.lower_bound >= bound_) {
    const std::scoped_lock lock(mutex_);
    add_theorems(found_.theorems, result.theorems);
    bytes_ += answer.proof.size();
    found_.cases[open.number].proof = std::move(answer.proof);
    return true;
  }
  if (result.upper_bound >= bound_ || !result.drawing) return false;
  if (is_whole) best_.offer(open.expansion.finished(result.drawing->along));
  open.cost = result.upper_bound;
  return !is_whole && branch(open, slice.stop);
}

// Takes the edge whose children promise the fewest cases, by what their quick drawings lack of the bound.
bool ExpansionRound::branch(const Open& open, const Stop& stop) {
  constexpr double kCasesPerCrossing = 4;
  constexpr int kMostEdgesTried = 24;
  Rng rng(open.seed);
  std::vector<EdgeId> edges = open.expansion.missing();
  rng.shuffle(edges);
  edges.resize(std::min(size_of(edges), kMostEdgesTried));
  double fewest = std::numeric_limits<double>::infinity();
  EdgeId chosen = -1;
  std::vector<Open> children;
  for (const EdgeId e : edges) {
    std::vector<PartialExpansion> ways = open.expansion.children(e);
    std::vector<Open> tried;
    auto cases = static_cast<double>(ways.size());
    for (std::size_t i = 0; i < ways.size() && cases < fewest && !stop.reached(); ++i) {
      const Cost cost = draw_(ways[i].graph(), open.cost, rng.next(), stop);
      if (cost < bound_) cases += std::pow(kCasesPerCrossing, static_cast<double>(bound_ - cost)) - 1;
      tried.push_back({std::move(ways[i]), cost, rng.next()});
    }
    if (stop.reached()) return false;
    if (cases >= fewest) continue;
    fewest = cases;
    chosen = e;
    children = std::move(tried);
  }
  if (chosen < 0) return false;
  const std::scoped_lock lock(mutex_);
  found_.cases[open.number].attached = chosen;
  for (Open& child : children) {
    child.number = size_of(found_.cases);
    found_.cases[open.number].children.push_back(child.number);
    found_.cases.emplace_back();
  }
  std::ranges::stable_sort(children, std::greater(), &Open::cost);  // a better drawing is likeliest below the last
  std::ranges::move(children, std::back_inserter(open_));
  return true;
}

}  // namespace uncross
