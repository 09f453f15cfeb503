#include "solver/lower/pieces/pieces_prover.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <utility>

#include "base/size.hpp"
#include "solver/lower/search/model.hpp"

namespace uncross {

PiecesProver::PiecesProver(const Graph& core, const Incumbent& incumbent, Statements& proof, Setup setup)
    : core_(core), incumbent_(incumbent), proof_(proof), setup_(std::move(setup)), jobs_(setup_.threads) {}

Demand PiecesProver::demand() const {
  constexpr std::int64_t kMostCrossingsPerEdge = 10;  // with more, few of them are local
  const bool has_work = !has_given_up_ && (!is_idle_ || incumbent_.cost() < seen_cost_);
  return has_work && incumbent_.crossing_count() <= kMostCrossingsPerEdge * core_.edge_count() ? Demand::kSpareSlices
                                                                                               : Demand::kNothing;
}

void PiecesProver::prove(Slice& slice) {
  if (!patchwork_) {
    maker_.emplace(core_);
    patchwork_.emplace(core_, setup_.seed);
  }
  if (incumbent_.cost() < seen_cost_) {
    seen_cost_ = incumbent_.cost();
    patchwork_->look_at(incumbent_.copy().value());
    slice.go_on(0, core_.edge_count() + incumbent_.crossing_count(), nullptr);
  }
  std::atomic<bool> has_run_out = false;
  std::atomic<int> busy = static_cast<int>(std::ranges::count_if(jobs_, [](const Job& job) { return !!job.errand; }));
  slice.on_each_thread([&](int thread) {
    Job& job = jobs_[thread];
    for (std::int64_t work = 1; slice.go_on(thread, work, nullptr);) {
      if (!job.errand) ++busy;
      work = job.errand ? go_on_with(job, slice.stop) : start(job, slice.stop);
      if (!job.errand && --busy == 0 && work == 0) {
        has_run_out = true;
        return;
      }
    }
  });
  is_idle_ = has_run_out && busy == 0;
  raise_to(patchwork_->bound());
  theorems_.clear();
  for (const auto& [number, piece] : patchwork_->pieces()) add_theorems(theorems_, piece.theorems);
  has_given_up_ = is_outdone_by(slice.lower_bound());
  if (has_given_up_) release();
}

// Either the crossings are not local, or the search of the whole core does better.
bool PiecesProver::is_outdone_by(Cost bound) const {
  const bool is_far_behind = bound / 3 > patchwork_->bound() && bound > core_.edge_count() / 8;
  const bool is_behind_search = bound > patchwork_->bound() && core_.edge_count() <= kMaxExactEdges;
  return (is_far_behind && patchwork_->round() >= 1) || (is_behind_search && patchwork_->round() >= 3);
}

// Returns 0 if there is nothing to start.
std::int64_t PiecesProver::start(Job& job, const Stop& stop) {
  constexpr std::int64_t kWorkToCutAnEdge = 40;
  constexpr double kFirstEffort = 500'000;
  constexpr double kEffortGrowth = 2.5;
  std::int64_t work = 0;
  std::unique_lock lock(mutex_);
  std::optional<Patchwork::Plan> plan = patchwork_->plan(work);
  if (!plan) return 0;
  job.plan = std::move(*plan);
  const Subgraph all = maker_->make(job.plan.edges);
  lock.unlock();
  std::vector<EdgeId> edges = setup_.essential(all.graph);
  for (EdgeId& e : edges) e = all.edge_in_parent[e];
  work += kWorkToCutAnEdge * (size_of(job.plan.edges) + 1);
  lock.lock();
  if (edges.empty() || (job.plan.swallowed.size() == 1 && size_of(edges) == job.plan.settled_edges)) {
    patchwork_->close(job.plan, {.is_settled = true});  // nothing is new in it
    return work;
  }
  job.subgraph = maker_->make(edges);
  lock.unlock();
  job.work_left = static_cast<std::int64_t>(kFirstEffort * std::pow(kEffortGrowth, job.plan.round));
  job.errand = setup_.open(job.subgraph.graph, stop);
  return work;
}

std::int64_t PiecesProver::go_on_with(Job& job, const Stop& stop) {
  const std::int64_t work = job.errand->run(std::min(job.work_left, kSlice / 6), stop);
  job.work_left -= work;
  const bool is_settled = job.errand->upper_bound() <= std::max(job.errand->lower_bound(), job.plan.to_beat);
  if (job.work_left > 0 && !is_settled && !stop.reached()) return work;
  Patchwork::Piece piece{std::move(job.subgraph), job.errand->lower_bound(), is_settled};
  if (piece.bound > job.plan.to_beat) {
    piece.proof = job.errand->finish();
    piece.theorems = job.errand->theorems();
  }
  job.errand.reset();
  const std::scoped_lock lock(mutex_);
  patchwork_->close(job.plan, std::move(piece));
  return work;
}

void PiecesProver::conclude() {
  std::vector<Statements::Term> terms;
  for (const auto& [number, piece] : patchwork_->pieces())
    terms.push_back({proof_.include_frames(piece.proof), piece.subgraph.vertex_in_parent});
  proof_.sum(setup_.graph_in_proof, terms);
}

void PiecesProver::release() {
  for (Job& job : jobs_) {
    if (std::exchange(job.errand, nullptr)) patchwork_->close(job.plan, {});
  }
}

void PiecesProver::abandon() {
  release();
  has_given_up_ = true;
}

}  // namespace uncross
