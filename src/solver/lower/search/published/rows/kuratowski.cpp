#include "solver/lower/search/published/rows/kuratowski.hpp"

#include <algorithm>
#include <cmath>

#include "base/size.hpp"

namespace uncross::published {
namespace {

constexpr int kRows = 45;   // per round
constexpr int kStarts = 5;  // planarity tests per rounding
constexpr int kWarm = 40;   // starts from the tight rows
constexpr int kSweeps = 2;  // per start
constexpr int kPoolRows = 2000;
constexpr float kNoise = 0.05F;
constexpr float kMinViolation = 0.03F;
constexpr float kSizePow = 2.5F;  // short subdivisions give sparse rows, which keep the LP fast
constexpr float kFarFromOdd = 0.2F;

// Equal for rows that differ in the numbering and direction of their paths alone.
std::uint64_t hash_of(const Row& row) {
  std::uint64_t hash = 0;
  for (const Section& section : row.sections)
    hash += mix(mix(edge_of(section.dart)) + (section.first + 1) * 65536 + section.last);
  for (const Term& term : row.terms) hash += mix(term.column.key());
  return hash;
}

// The paths of a row that assumes no crossing, in a planarization; none if two of them meet there.
Paths paths_in(const Planarization& plan, const Row& row) {
  Paths paths(row.paths);
  std::vector<char> passed(plan.graph.vertices, 0);
  for (const Section& section : row.sections) {
    const int first = plan.first_segment[edge_of(section.dart)];
    const int length = plan.first_segment[edge_of(section.dart) + 1] - first;
    for (int k = 0; k < length; ++k) {
      const DartId dart = is_backward(section.dart) ? 2 * (first + length - 1 - k) + 1 : 2 * (first + k);
      if (k > 0 && std::exchange(passed[plan.graph.tail(dart)], 1) != 0) return {};
      paths[section.label].push_back(dart);
    }
  }
  return paths;
}

// For each two edges, the sum of their crossings that the rounding has not taken.
std::vector<float> loose_values(const LpNode& node, const Rounding& rounding) {
  const std::size_t edges = node.edges.size();
  std::vector<float> values(edges * edges, 0);
  for (const int c : node.support) {
    if (std::find(rounding.columns.begin(), rounding.columns.end(), c) != rounding.columns.end()) continue;
    const Column column = node.columns[c].column;
    values[column.e * edges + column.f] = values[column.f * edges + column.e] += node.columns[c].value;
  }
  return values;
}

}  // namespace

void KuratowskiSeparator::consider(const LpNode& node, RowPointer row, bool is_new) {
  work_ += 10 + size_of(node.support) / 10;
  const float violation = coefficients_.violation(node, *row);
  if (violation <= kMinViolation || !seen_.insert(hash_of(*row), 0)) return;
  found_.push_back({violation / std::pow(static_cast<float>(row->sections.size()), kSizePow), std::move(row), is_new});
}

void KuratowskiSeparator::search(const LpNode& node, const Rounding& rounding, int starts) {
  const Graph& graph = node.model().graph();
  const Planarization plan = planarize(graph, rounding.along);
  const std::vector<float> values = loose_values(node, rounding);
  std::vector<float> tolls(graph.vertices, 0);
  for (const int c : rounding.columns) tolls.push_back(1 - node.columns[c].value);
  StarSearch stars(plan, values, tolls, rng_);
  const auto offer = [&] {
    work_ += 200;
    consider(node, std::make_shared<const Row>(encoding_.kuratowski_row(node, rounding, plan, stars.paths())), true);
  };
  const auto improve = [&] {
    for (int sweep = 0; sweep < kSweeps; ++sweep) {
      if (stars.sweep(kNoise) < 1 - kMinViolation) offer();
    }
  };
  for (int start = 0; start < starts && !stop_.reached(); ++start) {
    if (!stars.start_anew()) {
      incumbent_.offer(realize(graph, rounding.along));
      return;
    }
    if (start == 0) offer();
    improve();
  }
  int warm_starts = 0;
  for (const int r : rng_.permutation(size_of(node.rows))) {
    const Row& row = *node.rows[r].row;
    if (warm_starts == kWarm || stop_.reached()) break;
    if (row.paths == 0 || !row.terms.empty() || node.rows[r].dual <= 0) continue;
    Paths paths = paths_in(plan, row);
    if (paths.empty()) continue;
    stars.start_from(std::move(paths));
    improve();
    ++warm_starts;
  }
  work_ += stars.work();
}

std::vector<RowPointer> KuratowskiSeparator::separate(const LpNode& node) {
  found_.clear();
  seen_.clear();
  for (const RowPointer& row : pool_) consider(node, row, false);
  std::size_t last_size = node.columns.size();
  // The last threshold takes no crossing, and so finds the subdivisions of the graph itself.
  for (const float threshold : {kLowThreshold, kHighThreshold, 1.F}) {
    const Rounding rounding = encoding_.round(node, threshold, rng_);
    if (std::exchange(last_size, rounding.columns.size()) != rounding.columns.size()) search(node, rounding, kStarts);
  }
  std::stable_sort(found_.begin(), found_.end(), [](const Found& a, const Found& b) { return a.score > b.score; });
  found_.resize(std::min<std::size_t>(found_.size(), kRows));
  std::vector<RowPointer> rows;
  for (Found& found : found_) {
    if (found.is_new) pool_.push_back(found.row);
    if (size_of(pool_) > kPoolRows) pool_.pop_front();
    rows.push_back(std::move(found.row));
  }
  return rows;
}

RowPointer KuratowskiSeparator::even_k5(const LpNode& node) {
  RowPointer best;
  float nearest = 1 - kFarFromOdd;
  for (const RowPointer& row : pool_) {
    if (row->paths != 10 || !row->terms.empty()) continue;
    const float distance = std::abs(coefficients_.violation(node, *row) + 1);
    if (distance >= nearest) continue;
    nearest = distance;
    best = row;
  }
  return best;
}

}  // namespace uncross::published
