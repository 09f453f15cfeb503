#include <algorithm>

#include "graph/basics.hpp"
#include "graph/planarization.hpp"
#include "jobs/cases/case_file.hpp"
#include "jobs/cases/cases.hpp"
#include "proof/reader.hpp"
#include "solver/reduce/lift.hpp"
#include "solver/validate.hpp"

namespace uncross {
namespace {

class CoreTotal {
 public:
  explicit CoreTotal(const Plan::Core& core) : core_(core), of_cases_(core.first.cases.empty() ? 0 : kInfinite) {
    add(core.first);
  }

  void add(const Leg& leg) {
    seconds += leg.seconds;
    nodes += leg.nodes;
    if (leg.crossings) add(*leg.crossings);
  }
  void add(const Lists& crossings) {
    if (drawing && crossings == drawing->along) return;
    Drawing other = saved_drawing(core_.graph, crossings);
    if (cost_of(core_.graph, other) < upper_bound()) drawing = std::move(other);
  }
  void add(const OpenCase& open) { of_cases_ = std::min(of_cases_, open.lower_bound); }

  [[nodiscard]] Cost upper_bound() const { return drawing ? cost_of(core_.graph, *drawing) : kInfinite; }
  // A case is closed once it has no drawing below the best that its leg knew.
  [[nodiscard]] Cost lower_bound() const { return std::max(core_.lower_bound, std::min(of_cases_, upper_bound())); }

  std::optional<Drawing> drawing;
  double seconds = 0;
  std::int64_t nodes = 0;

 private:
  const Plan::Core& core_;
  Cost of_cases_;
};

Drawing lifted(const Plan& plan, std::span<const Drawing> drawings) {
  validate(plan.graph);
  const Reduction reduction = reduce(plan.graph);
  const auto is_same = [](const Core& core, const Plan::Core& planned) { return core.graph == planned.graph; };
  if (!std::equal(reduction.cores.begin(), reduction.cores.end(), plan.cores.begin(), plan.cores.end(), is_same))
    throw std::runtime_error("the cores of the plan are not those of its graph");
  return lift(plan.graph, reduction, drawings);
}

void write_joined_proof(const CaseFolder& folder, const std::vector<std::string>& steps, const Result& result,
                        const std::filesystem::path& path) {
  ProofStream stream(path);
  for (const std::string& name : steps) {
    read_bytes(folder.steps_file(name), [&](std::string_view bytes) {
      stream.append_frames(bytes);
      return true;
    });
  }
  Statements proof(&stream);
  if (result.drawing) proof.drawing(*result.drawing);
  proof.claim(result.lower_bound, result.upper_bound);
  if (const std::string failure = stream.commit(); !failure.empty()) throw std::runtime_error(failure);
}

}  // namespace

Result join_search(const CaseFolder& folder, const std::filesystem::path& proof) {
  const Plan plan = folder.plan();
  std::vector<CoreTotal> totals(plan.cores.begin(), plan.cores.end());
  std::vector<std::string> steps{plan.steps};
  int open = 0;
  for (const CaseState& state : folder.cases(plan)) {
    state.leg ? totals[state.core].add(*state.leg) : totals[state.core].add(state.open);
    for (const Lists& crossings : state.other_drawings) totals[state.core].add(crossings);
    state.leg ? steps.push_back(state.leg->steps) : static_cast<void>(++open);
  }
  Result result{.upper_bound = 0};
  std::vector<Drawing> drawings;
  for (const CoreTotal& total : totals) {
    result.lower_bound = saturating_sum(result.lower_bound, total.lower_bound());
    result.upper_bound = saturating_sum(result.upper_bound, total.upper_bound());
    result.seconds += total.seconds;
    result.nodes += total.nodes;
    if (total.drawing) drawings.push_back(*total.drawing);
  }
  if (result.lower_bound > result.upper_bound) throw std::runtime_error("the results contradict each other");
  if (result.upper_bound != kInfinite) result.drawing = lifted(plan, drawings);
  if (result.status() == Status::kBounds) {
    result.notes.push_back(open > 0 ? "open cases in " + folder.path().string() + ": " + std::to_string(open)
                                    : "a core is too big for the exact search, so it has no cases");
  }
  if (!proof.empty()) write_joined_proof(folder, steps, result, proof);
  return result;
}

}  // namespace uncross
