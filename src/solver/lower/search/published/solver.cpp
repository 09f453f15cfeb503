#include "solver/lower/search/published/solver.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "solver/lower/search/published/lp/certify.hpp"
#include "solver/lower/search/published/rows/triangles.hpp"
#include "solver/lower/search/published/subdivision.hpp"

namespace uncross::published {
namespace {

constexpr float kTolerance = 1e-5F;  // of a row
// A node has stalled when a window of rounds closes less than this share of the gap.
constexpr int kRootWindow = 6;
constexpr int kNodeWindow = 1;
constexpr double kRootTail = 0.3;
constexpr double kNodeTail = 0.15;
constexpr double kFixShare = 0.1;    // of the free columns
constexpr int kPricedColumns = 300;  // per round

// The talk's rows from larger subgraphs.
RowPointer row_of_copy(const Graph& graph, const Copy& copy) {
  Row row{.at_least = copy.crossings};
  const auto has = [&](VertexId v) {
    return std::find(copy.vertices.begin(), copy.vertices.end(), v) != copy.vertices.end();
  };
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (has(graph.edges[e].u) && has(graph.edges[e].v)) row.sections.push_back({2 * e, 0});
  }
  row.relate(0, 0, 1);
  row.reason.word(Word::kCopy).number(copy.lemma).number(copy.crossings).all(copy.vertices);
  return std::make_shared<const Row>(std::move(row));
}

void add_row(LpNode& node, Row row) { node.rows.push_back({std::make_shared<const Row>(std::move(row))}); }

void assume(LpNode& node, Row row) {
  row.lasting = true;
  row.paths = 0;
  row.reason.clear().word(Word::kAssumed).number(node.assumed_rows++);
  add_row(node, std::move(row));
}

// Kleitman: the paths apart of a K5 cross an odd number of times.
void split_on_k5(Row row, LpNode& once, LpNode& thrice) {
  row.at_least = 3;
  assume(thrice, row);
  row.at_least = -1;
  std::swap(row.plus, row.minus);
  assume(once, std::move(row));
}

// Only after a gain, or the same points could come back for ever.
void drop_slack_rows(LpNode& node) {
  const int rounds = size_of(node.history);
  if (rounds > 1 && node.history[rounds - 1] < node.history[rounds - 2] + kTolerance) return;
  std::erase_if(node.rows,
                [](const LpNode::Entry& entry) { return entry.status == LpNode::kBasic && !entry.row->lasting; });
}

}  // namespace

Solver::Solver(const Problem& problem, const Settings& settings, const Encoding& encoding, int thread)
    : problem_(problem),
      settings_(settings),
      encoding_(encoding),
      observer_(settings.witness),
      rng_(problem.seed + thread),
      kuratowski_(encoding, problem.incumbent, settings.stop, rng_.next()) {
  if (problem.proof != nullptr) observer_ = &proof_log_.emplace(*problem.proof);
  for (const Copy& copy : problem.copies) copies_.push_back(row_of_copy(problem.model.graph(), copy));
}

Solution Solver::solve(LpNode& node, bool stop_early) {
  const Solution solution = solve_lp(node, cutoff_, encoding_.nudge(), stop_early, settings_.stop);
  work_ += solution.work + size_of(node.columns);
  certificate_ = certify(node);
  return solution;
}

Solver::Outcome Solver::round(Node& open) {
  auto& node = static_cast<LpNode&>(open);
  if (node.columns.empty() && node.model().is_crossing(1)) return Outcome::kGiveUp;
  node.wake();
  coefficients_.spell_rows(node);
  cutoff_ = problem_.target.cutoff();
  Solution solution = solve(node, settings_.columns != Columns::kAlgebraic);
  if (solution.status == Solution::Status::kAboveLimit && !certificate_.reaches(cutoff_)) solution = solve(node, false);
  if (is_worth_applying(node)) apply_certificate(node);
  if (certificate_.reaches(cutoff_)) return Outcome::kClosed;
  if (settings_.stop.reached() || price(node)) return Outcome::kGoOn;
  if (solution.status != Solution::Status::kOptimal) return Outcome::kGiveUp;
  node.estimate = certificate_.approximate();
  node.history.push_back(node.estimate);

  const bool stalled = has_stalled(node) || !solution.feasible;
  if (stalled && choose_branch(node)) return Outcome::kBranch;
  if (solution.feasible && extend(node)) return Outcome::kGoOn;
  if (problem_.target.cutoff() < cutoff_ || settings_.stop.reached()) return Outcome::kGoOn;
  if (choose_branch(node)) return Outcome::kBranch;
  return encoding_.refine(node) ? Outcome::kGoOn : Outcome::kGiveUp;
}

// Adds columns and violated rows. If there are none, the node stays as it is.
bool Solver::extend(LpNode& node) {
  const bool has_new_columns = encoding_.generate_columns(node, kLowThreshold);
  std::vector<Row> rows = encoding_.defining_rows(node, kTolerance);
  const Constraints& constraints = settings_.constraints;
  if (settings_.method == Method::kOrdering && (constraints.triangle || constraints.extended_triangle)) {
    for (Row& row : triangle_rows(node, constraints.extended_triangle)) rows.push_back(std::move(row));
  }
  std::vector<RowPointer> cuts = kuratowski_.separate(node);
  std::copy_if(copies_.begin(), copies_.end(), std::back_inserter(cuts),
               [&](const RowPointer& row) { return coefficients_.violation(node, *row) > 100 * kTolerance; });
  if (!has_new_columns && rows.empty() && cuts.empty()) return false;
  drop_slack_rows(node);
  for (Row& row : rows) add_row(node, std::move(row));
  for (RowPointer& row : cuts) node.rows.push_back({std::move(row)});
  return true;
}

// Algebraic pricing: loads the columns with the lowest reduced costs, if those are negative.
bool Solver::price(LpNode& node) const {
  if (settings_.columns != Columns::kAlgebraic) return false;
  std::vector<std::pair<std::int64_t, int>> wanted;
  for (int c = 0; c < size_of(node.columns); ++c) {
    const std::int64_t reduced = certificate_.reduced_costs[c];
    if (!node.columns[c].loaded && node.columns[c].fixed != 0 && reduced < -certificate_.denominator / 1'000'000)
      wanted.emplace_back(reduced, c);
  }
  std::sort(wanted.begin(), wanted.end());
  wanted.resize(std::min<std::size_t>(wanted.size(), kPricedColumns));
  for (const auto& [reduced, c] : wanted) node.columns[c].loaded = true;
  return !wanted.empty();
}

// Each certificate that is applied is a step of the proof, so small gains wait.
bool Solver::is_worth_applying(const LpNode& node) const {
  if (certificate_.whole(cutoff_) > node.proven) return true;
  int free = 0;
  int fixable = 0;
  for (int c = 0; c < size_of(node.columns) && settings_.fixes_columns; ++c) {
    if (node.columns[c].fixed != LpNode::kFree) continue;
    ++free;
    fixable += certificate_.reaches(cutoff_, std::abs(certificate_.reduced_costs[c])) ? 1 : 0;
  }
  return fixable > kFixShare * free;
}

void Solver::apply_certificate(LpNode& node) {
  if (observer_ != nullptr) observer_->bound(node, cutoff_, certificate_);
  node.proven = std::max(node.proven, certificate_.whole(cutoff_));
  if (settings_.fixes_columns && !certificate_.reaches(cutoff_)) encoding_.fix_columns(node, certificate_, cutoff_);
}

// Every round has proven what it could.
bool Solver::settle(Node& /*open*/) { return false; }

bool Solver::has_stalled(const LpNode& node) const {
  const int rounds = size_of(node.history);
  const int window = node.depth == 0 ? kRootWindow : kNodeWindow;
  if (rounds <= window) return false;
  const double gap = std::max(static_cast<double>(cutoff_ - 1) - node.estimate, 0.01);
  return node.estimate - node.history[rounds - 1 - window] < (node.depth == 0 ? kRootTail : kNodeTail) * gap;
}

bool Solver::choose_branch(const LpNode& node) {
  const RowPointer k5 = settings_.witness == nullptr ? kuratowski_.even_k5(node) : nullptr;
  const std::optional<Branch> branch = k5 ? Branch{.k5 = k5} : encoding_.choose_branch(node);
  if (branch) branch_ = *branch;
  return branch.has_value();
}

std::unique_ptr<Node> Solver::split(Node& parent) {
  auto& one = static_cast<LpNode&>(parent);
  if (settings_.witness == nullptr && settings_.complete != nullptr) {
    work_ += settings_.complete(one.model().graph(), encoding_.round(one, kLowThreshold, rng_).along,
                                problem_.incumbent, rng_.next(), settings_.stop);
  }
  ++one.depth;
  one.history.clear();
  auto zero = std::make_unique<LpNode>(one);
  if (observer_ != nullptr) observer_->split(branch_, *zero, one);
  if (branch_.k5) {
    split_on_k5(*branch_.k5, *zero, one);
  } else if (const std::optional<Block> block = branch_.block) {
    assume(one, row_of_decision(*block, true));
    if (block->i == Block::kAnySegment && block->j == Block::kAnySegment) {
      zero->forbid(one.model().crossing(block->e, block->f));
    } else {
      assume(*zero, row_of_decision(*block, false));
    }
  } else {
    zero->columns[branch_.column].fixed = 0;
    one.columns[branch_.column].fixed = 1;
  }
  return zero;
}

}  // namespace uncross::published
