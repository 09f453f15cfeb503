#include "solve/core_solver.hpp"

#include <algorithm>
#include <future>
#include <utility>

#include "graph/basics.hpp"
#include "heuristic/book_drawing.hpp"
#include "solve/cheap_bounds.hpp"
#include "solve/listing.hpp"

namespace uncross {
namespace {

constexpr int kSmallEdges = 150;  // up to here a first drawing is instant, and the search soon beats cheap bounds
constexpr std::int64_t kOpeningWork = 7;         // of the heuristic before the search, per edge and crossing
constexpr std::int64_t kPublishedOpening = 100;  // times as much
constexpr std::int64_t kMostOpeningWork = 1'000'000;
// The heuristic's work per unit of the search's: at first, after a long time without a gain, and when the bounds
// are too far apart for the search to close them.
constexpr double kEarlyShare = 0.4;
constexpr double kLateShare = 0.07;
constexpr double kHopelessShare = 1;
constexpr double kFade = 6e6;  // work without a gain, after which the share is halfway down
constexpr double kHopelessRatio = 0.7;
constexpr int kMostProvenCrossings = 100;                    // beyond this, LP points are poor guides too
constexpr double kSecondsToEmbedAnEdge = 1e-6;               // the annealer's first steps cannot be broken off
constexpr std::int64_t kWorkBeforeResuming = 1'000'000'000;  // assumed, so that the heuristic gets its late share
constexpr std::int64_t kIdleWork = 5'000;

}  // namespace

std::int64_t heuristic_patience(std::int64_t last_gain, int edges, std::int64_t crossings) {
  constexpr std::int64_t kPerEdgeAndCrossing = 2500;
  constexpr std::int64_t kEnough = 2'500'000;
  constexpr std::int64_t kPerSweptItem = 3000;
  return 3 * last_gain / 2 + std::min(kPerEdgeAndCrossing * edges * std::min(crossings + 1, kEnough),
                                      kEnough + kPerSweptItem * (edges + crossings));
}

CoreSolver::CoreSolver(const Graph& graph, Statements& proof, int graph_in_proof, Setup setup)
    : graph_(graph), proof_(proof), graph_in_proof_(graph_in_proof), setup_(std::move(setup)), incumbent_(graph) {}

CoreSolver::Worker& CoreSolver::worker(int thread) {
  if (workers_.empty()) workers_.resize(setup_.threads);
  if (!workers_[thread]) {
    workers_[thread] = std::make_unique<Worker>(Worker{Annealer(graph_, incumbent_, mix(setup_.seed) + thread)});
  }
  if (!is_searched() || is_beyond_reach_) workers_[thread]->annealer.work_alone();
  return *workers_[thread];
}

void CoreSolver::draw(const Stop& stop) {
  if (graph_.edge_count() <= kSmallEdges && !stop.reached()) {
    worker(0).annealer.run(0, Stop());
    return;
  }
  const BookDrawing book(graph_);
  const std::int64_t crossings = book.crossing_count();
  const Cost cost = is_unweighted(graph_) ? crossings : book.cost();
  const double listing = seconds_to_list(crossings);
  const auto left = [&] { return std::max(stop.remaining(), 0.0); };
  const auto can_list = [&] { return crossings <= kMostListedCrossings && listing <= left() + kGraceSeconds; };
  // The heuristic gets half the time at least: if it finishes, its drawing is far better and needs no long listing.
  const Stop sooner =
      stop.earlier_by((can_list() ? std::min(listing, left() / 2) : 0) + kSecondsToEmbedAnEdge * graph_.edge_count());
  if (!sooner.reached()) worker(0).annealer.run(0, sooner);
  if (cost >= incumbent_.cost()) return;
  if (can_list()) {
    incumbent_.offer(book.drawing());
  } else {
    unlisted_cost_ = cost;
  }
}

void CoreSolver::bound_cheaply(const Stop& stop) {
  lower_bound_ = euler_bound(graph_);
  if (lower_bound_ > 0) proof_.euler(graph_in_proof_);
  if (!is_solved() && !stop.reached() &&
      (!is_searched() || (!setup_.published && (graph_.edge_count() > kSmallEdges || upper_bound() == kInfinite)))) {
    lower_bound_ = std::max(lower_bound_, packing_bound(graph_, proof_, graph_in_proof_, stop));
  }
  release_if_solved();
}

void CoreSolver::start_search(const Stop& stop) {
  if (work_done_ == 0) {
    const std::int64_t work = std::min(kOpeningWork * graph_.edge_count() * crossing_count(), kMostOpeningWork);
    worker(0).annealer.run(setup_.published ? kPublishedOpening * work : work, stop);
  }
  if (!has_answer() && !stop.reached()) make_search(nullptr);
}

void CoreSolver::resume(std::optional<Drawing> drawing, std::vector<Copy> copies, Numbers& nodes) {
  incumbent_.offer(std::move(drawing));
  copies_ = std::move(copies);
  is_resumed_ = true;
  work_done_ = kWorkBeforeResuming;
  make_search(&nodes);
  lower_bound_ = search_->lower_bound();
}

const Search* CoreSolver::open_search() {
  if (is_solved() || !is_searched()) return nullptr;
  if (!search_) make_search(nullptr);
  return search_.get();
}

void CoreSolver::make_search(Numbers* resumed) {
  search_ = std::make_unique<Search>(graph_, incumbent_, setup_.formulate,
                                     Search::Setup{.threads = setup_.threads,
                                                   .seed = setup_.seed,
                                                   .pool_bytes = setup_.pool_bytes,
                                                   .proof = proof_.stream(),
                                                   .graph_in_proof = graph_in_proof_,
                                                   .copies = copies_,
                                                   .use_parity = setup_.use_parity,
                                                   .enough = enough_,
                                                   .resumed = resumed});
}

void CoreSolver::end_search() {
  if (!search_) return;
  nodes_ += search_->nodes();
  variables_ = variables();
  search_.reset();
  if (!is_resumed_) proof_.conclude(graph_in_proof_);
}

void CoreSolver::restart_with(std::vector<Copy> copies) {
  copies_ = std::move(copies);
  end_search();
}

std::int64_t CoreSolver::run(std::int64_t work, bool all_threads, const Stop& stop) {
  if (has_answer()) return 0;
  if (!is_searched()) work = std::min(work, heuristic_slice(work_done_));
  const Cost before = upper_bound();
  worker(0);
  if (is_searched() && !search_) start_search(stop);
  if (search_) search_->settle_for(enough_);
  std::int64_t done = 0;
  slice_over_ = has_answer() || stop.reached();
  if (!slice_over_) {
    std::vector<std::future<std::int64_t>> others;
    for (int thread = 1; all_threads && work >= kFirstSlice && thread < setup_.threads; ++thread) {
      others.push_back(std::async(std::launch::async, [&, thread] { return run_thread(thread, work, stop); }));
    }
    done = run_thread(0, work, stop);
    for (auto& other : others) other.get();
  }
  if (search_) {
    lower_bound_ = std::max(lower_bound_, search_->lower_bound());
    const auto goal = static_cast<double>(std::min(upper_bound(), enough_));
    const bool is_far = static_cast<double>(lower_bound_) < kHopelessRatio * goal;
    is_beyond_reach_ = is_far && crossing_count() > kMostProvenCrossings && upper_bound() <= enough_;
    hopeless_ = is_beyond_reach_ || (is_far && search_->nodes() > 1);
  }
  if (search_ && search_->has_given_up()) {
    has_given_up_ = true;
    end_search();
  }
  work_done_ += done;
  if (upper_bound() < before) work_at_last_gain_ = work_done_;
  release_if_solved();
  return done;
}

// The first thread to have done `work`, or to fail, ends the slice for all.
std::int64_t CoreSolver::run_thread(int thread, std::int64_t work, const Stop& stop) {
  const auto end_slice = [](std::atomic<bool>* flag) { *flag = true; };
  const std::unique_ptr<std::atomic<bool>, decltype(end_slice)> at_exit(&slice_over_, end_slice);
  Worker& self = worker(thread);
  std::int64_t done = 1;
  const auto go_on = [&](std::int64_t search_work, const Node* node) {
    done += search_work + anneal_alongside(self, search_work, node, stop);
    return done < work && !slice_over_ && !has_answer() && !stop.reached();
  };
  if (search_) {
    search_->run(thread, go_on);
  } else {
    while (go_on(0, nullptr)) {
    }
  }
  return done;
}

// Returns the work that the annealer did.
std::int64_t CoreSolver::anneal_alongside(Worker& self, std::int64_t search_work, const Node* node, const Stop& stop) {
  const std::int64_t before = self.annealer.work();
  if (search_work == 0) {
    follow_guide(self, nullptr);
    self.annealer.run(kIdleWork, stop);
    return self.annealer.work() - before;
  }
  const double fresh = kFade / (kFade + static_cast<double>(work_done_ - work_at_last_gain_));
  self.credit +=
      static_cast<double>(search_work) * (hopeless_ ? kHopelessShare : kLateShare + (kEarlyShare - kLateShare) * fresh);
  if (self.credit <= 0 || node == nullptr) return 0;
  follow_guide(self, node);
  self.annealer.run(static_cast<std::int64_t>(self.credit), stop);
  self.credit -= static_cast<double>(self.annealer.work() - before);
  return self.annealer.work() - before;
}

// Idle threads follow the latest LP point of the others.
void CoreSolver::follow_guide(Worker& self, const Node* node) {
  const std::scoped_lock lock(load_mutex_);
  if (node != nullptr) node->measure_load(load_);
  self.annealer.guide(load_);
}

bool CoreSolver::has_converged() const {
  return work_done_ > heuristic_patience(work_at_last_gain_, graph_.edge_count(), crossing_count());
}

void CoreSolver::release_if_solved() {
  if (!is_solved()) return;
  end_search();
  workers_ = std::vector<std::unique_ptr<Worker>>();
}

}  // namespace uncross
