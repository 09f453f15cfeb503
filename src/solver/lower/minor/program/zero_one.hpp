// Branch and cut for a small program in 0/1 variables, whose rows are not all known at the start.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <utility>
#include <vector>

namespace uncross::tree_program {

// The sum of coefficient * column is at least `at_least`.
struct Row {
  std::vector<std::pair<int, double>> terms;
  double at_least = 0;
};

struct ZeroOneProgram {
  std::vector<double> costs;  // 0 or 1. Columns without a cost are branched on first
  std::vector<Row> rows;
  // Rows that the point violates. At an integral point, none means that it is a solution.
  std::function<std::vector<Row>(std::span<const double> point)> separate;
};

struct ZeroOneOutcome {
  enum class Status { kFound, kNone, kUnknown };

  Status status = Status::kUnknown;
  std::vector<double> solution;
  std::int64_t nodes = 0;
};

// Looks for a solution that costs `most` or less, for as long as `go_on` allows.
[[nodiscard]] ZeroOneOutcome solve_zero_one(const ZeroOneProgram& program, int most,
                                            const std::function<bool()>& go_on);

}  // namespace uncross::tree_program
