#include "solver/lower/search/parity/rows/copies.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kCopyRows = 40;  // per round
constexpr float kCopyViolation = 0.02F;

}  // namespace

CopySeparator::CopySeparator(const Model& model, std::vector<Copy> copies) : copies_(std::move(copies)) {
  const Graph& graph = model.graph();
  for (const Copy& copy : copies_) {
    std::vector<bool> inside(graph.vertices, false);
    for (const VertexId v : copy.vertices) inside[v] = true;
    const auto has = [&](EdgeId e) { return inside[graph.edges[e].u] && inside[graph.edges[e].v]; };
    std::vector<Literal>& row = literals_.emplace_back();
    for (VarId var = 1; model.is_crossing(var); ++var) {
      if (has(model.edges_of(var).first) && has(model.edges_of(var).second)) row.push_back(literal(var));
    }
  }
}

std::int64_t CopySeparator::separate(Relaxation& relaxation) const {
  std::vector<std::pair<float, int>> violated;
  std::int64_t work = 0;
  for (int i = 0; i < size_of(copies_); ++i) {
    float sum = 0;
    for (const Literal lit : literals_[i]) sum += relaxation.lp().value(var_of(lit));
    const auto wanted = static_cast<float>(copies_[i].crossings);
    if (sum < wanted - kCopyViolation) violated.emplace_back(sum / wanted, i);
    work += size_of(literals_[i]) / 4;
  }
  std::sort(violated.begin(), violated.end());
  Reason reason;
  int added = 0;
  for (const auto& [share, i] : violated) {
    const Copy& copy = copies_[i];
    reason.clear().word(Word::kCopy).number(copy.lemma).number(copy.crossings).all(copy.vertices);
    added += relaxation.add_row(literals_[i], copy.crossings, reason) ? 1 : 0;
    if (added >= kCopyRows) break;
  }
  return work;
}

}  // namespace uncross
