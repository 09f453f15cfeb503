#include "solver/lower/search/parity/rows/copies.hpp"

#include <algorithm>
#include <utility>

#include <cmath>
#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kCopyRows = 40;  // per round
constexpr float kCopyViolation = 0.02F;

}  // namespace

CopySeparator::CopySeparator(const Model& model, std::vector<Copy> copies) : copies_(std::move(copies)) {
  for (const Copy& copy : copies_) literals_.push_back(literals_of(copy, model));
}

std::int64_t CopySeparator::separate(Relaxation& relaxation) const {
  std::vector<std::pair<float, int>> violated;
  std::int64_t work = 0;
  for (int i = 0; i < size_of(copies_); ++i) {
    float sum = 0;
    for (const Literal lit : literals_[i]) sum += relaxation.lp().value(var_of(lit));
    const auto wanted = static_cast<float>(copies_[i].crossings);
    if (sum < wanted - kCopyViolation) violated.emplace_back((sum - wanted) / std::sqrt(wanted), i);
    work += size_of(literals_[i]) / 4;
  }
  std::sort(violated.begin(), violated.end());
  int added = 0;
  for (const auto& [share, i] : violated) {
    added += relaxation.add_row(literals_[i], copies_[i].crossings, reason_for(copies_[i], relaxation.model())) ? 1 : 0;
    if (added >= kCopyRows) break;
  }
  return work;
}

}  // namespace uncross
