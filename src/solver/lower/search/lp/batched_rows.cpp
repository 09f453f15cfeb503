#include "solver/lower/search/lp/batched_rows.hpp"

#include <algorithm>

#include "base/rng.hpp"
#include "base/size.hpp"
#include "uncross/lists.hpp"

namespace uncross {
namespace {

// Steps are damped: rows of one batch move at once, and entries near the box's walls are about to move too.
constexpr float kDamping = 0.85F;
constexpr int kExactLengths = 128;  // longer rows are sorted by their length divided by kLengthStep
constexpr int kLengthStep = 64;
constexpr int kLengths = kExactLengths + 32;

}  // namespace

// By length, dormant ones last, and otherwise at random. Then the batches that are awake are shuffled.
void BatchedRows::choose_order(std::span<const Row> rows) {
  Rng rng(rows.size());
  const std::vector<int> shuffled = rng.permutation(size_of(rows));
  const Lists sorted = Lists::grouped(2 * kLengths, size_of(rows), [&](int i) {
    const Row& row = rows[shuffled[i]];
    return (row.dormant ? kLengths : 0) +
           std::min({row.in_play, kExactLengths + row.in_play / kLengthStep, kLengths - 1});
  });
  order_.clear();
  for (const int i : sorted.items()) order_.push_back(shuffled[i]);

  const auto awake =
      static_cast<int>(std::count_if(rows.begin(), rows.end(), [](const Row& row) { return !row.dormant; }));
  awake_batches_ = (awake + kBatchRows - 1) / kBatchRows;
  const auto start_of = [&](int batch) { return order_.begin() + batch * kBatchRows; };
  for (int last = awake / kBatchRows - 1; last > 0; --last) {
    if (const int other = rng.below(last + 1); other != last)
      std::swap_ranges(start_of(last), start_of(last + 1), start_of(other));
  }
}

void BatchedRows::arrange(std::span<const Row> rows, std::span<const Literal> literals, const Gains& gains) {
  choose_order(rows);
  literals_.clear();
  gains_.clear();
  for (int first = 0; first < size_of(order_); first += kBatchRows) {
    const auto members = std::span(order_).subspan(first, std::min(kBatchRows, size_of(order_) - first));
    RowBatch batch{.begin = static_cast<std::uint32_t>(literals_.size()),
                   .gains = static_cast<std::uint32_t>(gains_.size())};
    for (const int member : members) {
      batch.width = std::max<std::uint32_t>(batch.width, rows[member].in_play);
      batch.special_width = std::max<std::uint32_t>(batch.special_width, rows[member].special);
    }
    const std::size_t size = std::size_t{batch.width} * kBatchRows;
    literals_.resize(batch.begin + size, literal(kZero));
    gains_.resize(batch.gains + std::size_t{batch.special_width} * kBatchRows, 1);
    if (scratch_.size() < size) scratch_.resize(size);
    batch.need.fill(-0.5F * static_cast<float>(batch.width));
    for (int lane = 0; lane < size_of(members); ++lane) {
      const Row& row = rows[members[lane]];
      batch.need[lane] += static_cast<float>(row.at_least);
      for (int k = 0; k < row.in_play; ++k)
        literals_[batch.begin + k * kBatchRows + lane] = var_of(literals[row.begin + k]);
      for (int k = 0; k < row.special; ++k)
        gains_[batch.gains + k * kBatchRows + lane] = gains.of(literals[row.begin + k]);
    }
    damp(batch, rows, members, literals);
    batches_.push_back(batch);
  }
}

// Rows that count many crossings overlap even if they were not found together. Each takes its share of a step.
void BatchedRows::damp(RowBatch& batch, std::span<const Row> rows, std::span<const int> members,
                       std::span<const Literal> literals) {
  constexpr std::uint32_t kLongRow = 30;
  batch.damping.fill(kDamping);
  if (batch.width < kLongRow || std::ranges::all_of(members, [&](int row) { return rows[row].at_least <= 1; })) return;
  const auto entries = std::span(literals_).subspan(batch.begin);
  uses_.resize(std::max<std::size_t>(uses_.size(), std::ranges::max(entries) + 1), 0);
  for (const Literal var : entries) uses_[var] += var == kZero ? 0 : 1;
  for (int lane = 0; lane < size_of(members); ++lane) {
    int shared = 0;
    for (const Literal lit : rows[members[lane]].among(literals).first(rows[members[lane]].in_play))
      shared += uses_[var_of(lit)];
    if (shared > 0) batch.damping[lane] /= static_cast<float>(shared) / static_cast<float>(rows[members[lane]].in_play);
  }
  for (const Literal var : entries) uses_[var] = 0;
}

void BatchedRows::load(std::span<const Row> rows, std::span<const Literal> literals, const Gains& gains) {
  if (batches_.empty()) arrange(rows, literals, gains);
  for (int i = 0; i < size_of(order_); ++i)
    batches_[i / kBatchRows].multiplier[i % kBatchRows] = rows[order_[i]].multiplier;
}

void BatchedRows::blend(float share) {
  for (RowBatch& batch : batches_) {
    for (int lane = 0; lane < kBatchRows; ++lane)
      batch.mean[lane] += share * (batch.multiplier[lane] - batch.mean[lane]);
  }
}

int BatchedRows::ascend(std::span<float> point, bool dormant_too) {
  const auto batches = std::span(batches_).first(dormant_too ? batches_.size() : awake_batches_);
  if (batches.empty()) return 0;
  ascend_rows(batches, literals_.data(), gains_.data(), point.data(), scratch_.data());
  return static_cast<int>(batches.back().begin / kBatchRows + batches.back().width) + 4 * size_of(batches);
}

}  // namespace uncross
