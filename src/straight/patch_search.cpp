#include "straight/patch_search.hpp"

#include <algorithm>

#include "base/pace.hpp"
#include "base/size.hpp"
#include "graph/planarity.hpp"
#include "graph/planarization.hpp"
#include "picture/layout/skeleton.hpp"
#include "straight/annealing.hpp"
#include "straight/exact/as_layout.hpp"
#include "straight/spreading.hpp"
#include "straight/starts/fitting.hpp"
#include "straight/starts/straightening.hpp"
#include "straight/starts/stress.hpp"

namespace uncross {
namespace {

constexpr int kLargePatch = 1500;  // edges. It gets one start of each kind, and no heat
constexpr int kFacesPerDrawing = 3;
constexpr int kMostFaces = 8;  // that are tried as the outer one
constexpr int kSweepsToMend = 10;
constexpr int kSweeps = 50;
constexpr double kMildHeat = 0.14;
constexpr double kMostHeat = 0.7;

}  // namespace

PatchSearch::PatchSearch(Patch patch, const CurvedDrawer& curved, std::uint64_t seed)
    : patch_(std::move(patch)),
      curved_(curved),
      seed_(mix(seed)),
      is_large_(patch_.graph.edge_count() > kLargePatch),
      embedding_(patch_.has_pins ? std::nullopt : plane_embedding(patch_.graph)) {}

Placement PatchSearch::best() const {
  const std::scoped_lock lock(mutex_);
  return best_;
}

double PatchSearch::cost() const {
  const std::scoped_lock lock(mutex_);
  return best_.cost;
}

double PatchSearch::goal() const {
  const std::scoped_lock lock(mutex_);
  return std::max(goal_, 0.0);
}

Placement PatchSearch::stand_in(Rng& rng, const Stop& stop) const {
  if (patch_.connected.edges.empty()) return patch_.placed({Point()}, rng, Stop());
  if (embedding_) return {on_a_small_grid(patch_.graph, crossing_free(*embedding_)), 0};
  std::vector<Point> at = by_distances(patch_.connected, rng, stop);
  for (Point& point : at) point = patch_.lone_unit * point;
  return patch_.placed(at, rng, Stop(pace::kGrace, nullptr));
}

bool PatchSearch::is_done() const {
  constexpr int kEdgesForLooks = 300;  // in all the starts that are compared
  const std::scoped_lock lock(mutex_);
  if (best_.cost < kFar && std::ranges::all_of(patch_.is_pinned, std::identity())) return true;
  const int edges = patch_.graph.edge_count();
  const int choices = std::min({kFacesPerDrawing, kEdgesForLooks / (edges + 1), edges - patch_.graph.vertices + 2});
  return best_.cost <= std::max(goal_, 0.0) && starts_ended_ >= choices;
}

bool PatchSearch::has_converged() const {
  constexpr std::int64_t kPerEdge = 200'000;
  constexpr std::int64_t kMost = 40'000'000;
  const std::scoped_lock lock(mutex_);
  return best_.cost < kFar && starts_ended_ > 0 &&
         work_ > work_at_last_gain_ + std::min(kPerEdge * patch_.graph.edge_count(), kMost);
}

PatchSearch::Task PatchSearch::next_task() {
  const bool has_given = std::ranges::any_of(patch_.given, [](const auto& given) { return given.has_value(); });
  const int step = steps_++ - (has_given ? 1 : 0);
  if (step < 0) return Task::kGiven;
  if (embedding_) return Task::kStraighten;
  if (step < 2) return (step == 0) == is_large_ ? Task::kDistances : Task::kStraighten;
  if (best_.cost == kFar) return Task::kDistances;
  const bool wants_start = starts_ < kFacesPerDrawing || 2 * work_on_starts_ <= work_;
  return !is_large_ && wants_start ? Task::kStraighten : Task::kAnneal;
}

void PatchSearch::step(const Stop& stop) {
  std::unique_lock lock(mutex_);
  const Task task = next_task();
  Rng rng(seed_ + steps_);
  const int number = task == Task::kAnneal ? runs_++ : starts_;
  starts_ += task == Task::kStraighten ? 1 : 0;
  lock.unlock();
  std::int64_t work = 0;
  try {
    if (task == Task::kStraighten) {
      work = straighten(number, rng, stop);
    } else if (task == Task::kAnneal) {
      work = anneal_best(number, rng, stop);
    } else {
      std::vector<Point> at = by_distances(patch_.connected, rng, stop);
      if (task == Task::kGiven) at = fitted(patch_.connected, std::move(at), patch_.given, patch_.lone_unit);
      work = start_from(std::move(at), task == Task::kGiven && !patch_.has_pins ? -kFar : kFar, rng, stop);
    }
  } catch (const Stopped&) {  // before its crossings were counted
  }
  lock.lock();
  work_ += work;
  work_on_starts_ += task == Task::kAnneal ? 0 : work;
  starts_ended_ += task == Task::kStraighten ? 1 : 0;
}

// Every few starts get a new one.
std::shared_ptr<const Drawing> PatchSearch::curved_drawing(int start, Rng& rng, const Stop& stop) {
  if (embedding_) return std::make_shared<Drawing>(crossing_free(*embedding_));
  if (const std::scoped_lock lock(mutex_); drawing_ && start % kFacesPerDrawing != 0) return drawing_;
  std::optional<Drawing> found = curved_(patch_.connected, rng.next(), stop.after_share(0.3));
  if (!found) return nullptr;
  double cost = 0;
  for (const auto [e, f] : found->crossings)
    cost += std::max(e, f) < patch_.graph.edge_count() ? patch_.weights[e] * patch_.weights[f] : 0;
  const std::scoped_lock lock(mutex_);
  goal_ = goal_ < 0 ? cost : std::min(goal_, cost);
  return drawing_ = std::make_shared<Drawing>(std::move(*found));
}

std::int64_t PatchSearch::straighten(int start, Rng& rng, const Stop& stop) {
  constexpr std::int64_t kWorkPerSegment = 4000;
  constexpr int kMostSegments = 100'000;
  const std::shared_ptr<const Drawing> drawing = curved_drawing(start, rng, stop);
  const Graph& graph = patch_.connected;
  if (!drawing) return kWorkPerSegment * graph.edge_count();
  const std::int64_t segments = graph.edge_count() + 2 * std::ssize(drawing->crossings);
  if (segments > kMostSegments && !drawing->crossings.empty()) return kWorkPerSegment * segments;
  const int face = start < kFacesPerDrawing ? start : rng.below(1 + rng.below(kMostFaces));
  std::int64_t work = kWorkPerSegment * segments;
  work += start_from(straightened(graph, *drawing, face, stop.after_share(0.6)), 0, rng, stop);
  if (embedding_ && cost() > 0) offer(stand_in(rng, stop), kFar);
  return work;
}

// `looks` is 0 if they are worth judging.
std::int64_t PatchSearch::start_from(std::vector<Point> at, double looks, Rng& rng, const Stop& stop) {
  constexpr int kStepsToJudge = 8;
  if (patch_.has_pins) {
    std::vector<std::optional<Point>> pins(at.size());
    for (std::size_t v = 0; v < at.size(); ++v) pins[v] = patch_.is_pinned[v] ? patch_.given[v] : std::nullopt;
    at = fitted(patch_.connected, std::move(at), pins, patch_.lone_unit);
  }
  Placement placement = patch_.placed(at, rng, stop);
  std::int64_t work = anneal(patch_, placement, {.sweeps = is_large_ ? 1 : kSweepsToMend, .goal = goal()}, rng, stop);
  if (looks == 0 && !is_large_ && placement.cost <= cost()) {
    const double unit = typical_length(patch_.graph, placement.at);
    looks = spread(Canvas(patch_.graph, placement.at), patch_.is_pinned, unit, kStepsToJudge, stop).energy;
  }
  offer(placement, looks);
  if (is_large_ || placement.cost <= goal()) return work;
  work += anneal(patch_, placement, {.sweeps = kSweeps, .heat = kMildHeat, .goal = goal()}, rng, stop);
  offer(placement, kFar);
  return work;
}

// Runs grow longer. The best heat is unknown, so it varies.
std::int64_t PatchSearch::anneal_best(int run, Rng& rng, const Stop& stop) {
  Placement placement = best();
  const Annealing plan{.sweeps = is_large_ ? 2 : kSweeps << std::countr_zero(static_cast<unsigned>(run + 1)),
                       .heat = is_large_ ? 0 : kMildHeat * std::pow(kMostHeat / kMildHeat, rng.unit()),
                       .goal = goal()};
  const std::int64_t work = anneal(patch_, placement, plan, rng, stop);
  offer(placement, kFar);
  return work;
}

void PatchSearch::offer(const Placement& placement, double looks) {
  const std::scoped_lock lock(mutex_);
  if (std::pair(placement.cost, looks) > std::pair(best_.cost, looks_)) return;
  if (placement.cost < 0.999 * best_.cost) work_at_last_gain_ = work_;
  best_ = placement;
  looks_ = looks;
}

}  // namespace uncross
