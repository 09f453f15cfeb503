// `uncross batch` and `uncross merge`: many graphs side by side.
#include <fmt/core.h>

#include <algorithm>

#include "base/interrupt.hpp"
#include "cli/commands.hpp"
#include "cli/progress_bar.hpp"
#include "jobs/batch/summary.hpp"

namespace uncross {
namespace {

int report_on(const BatchOutcome& outcome) {
  fmt::print("{}", summary_of(outcome.results));
  for (const std::string& problem : outcome.problems) complain(problem);
  const bool has_errors = std::any_of(outcome.results.records.begin(), outcome.results.records.end(),
                                      [](const auto& entry) { return tally_of(entry.second).errors > 0; });
  return has_errors || !outcome.has_all_files || !outcome.problems.empty() ? kBadInput : kAnswered;
}

}  // namespace

int run_batch(const Request& request) {
  ProgressBar bar;
  const BatchOutcome outcome = solve_batch(request, catch_interrupts(), bar);
  bar.say("");
  return report_on(outcome);
}

int run_merge(const Request& request) { return report_on(merge_batch(request)); }

}  // namespace uncross
