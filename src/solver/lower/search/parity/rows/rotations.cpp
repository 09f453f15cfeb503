#include "solver/lower/search/parity/rows/rotations.hpp"

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kHighestDegree = 9;
constexpr float kMinRotationViolation = 0.08F;

}  // namespace

RotationSeparator::RotationSeparator(Relaxation& root) {
  const auto add = [&](EdgeId a, EdgeId b, EdgeId c, EdgeId d) {
    // Two pairs alternate when the edges of one lie on different sides of the other.
    const auto alternates = [&](EdgeId partner, EdgeId x, EdgeId y) {
      const Side s = side_of(a, partner, x);
      const Side t = side_of(a, partner, y);
      return literal(root.variable(link_key(s.triple, t.triple), true), s.flipped != t.flipped);
    };
    quadruples_.push_back({{a, b, c, d},
                           {pack(a, b, c), pack(a, b, d), pack(a, c, d)},
                           {alternates(b, c, d), alternates(c, b, d), alternates(d, b, c)}});
  };
  for (VertexId v = 0; v < root.model().graph().vertices; ++v) {
    const auto darts = root.model().darts_at(v);  // in increasing order
    if (size_of(darts) > kHighestDegree) continue;
    for (int l = 0; l < size_of(darts); ++l) {
      for (int k = 0; k < l; ++k) {
        for (int j = 0; j < k; ++j) {
          for (int i = 0; i < j; ++i) add(edge_of(darts[i]), edge_of(darts[j]), edge_of(darts[k]), edge_of(darts[l]));
        }
      }
    }
  }
}

void RotationSeparator::separate(Relaxation& relaxation, WalkSeparator& walks) const {
  Reason reason;
  for (const Quadruple& quadruple : quadruples_) {
    float sum = 0;
    for (const Literal lit : quadruple.alternates) sum += relaxation.lp().literal_value(lit);
    if (sum < 1 - kMinRotationViolation) {
      // An odd number alternates: that is the walk round the three triples.
      walks.add_if_violated(relaxation, quadruple.triples);
    } else if (sum > 1 + kMinRotationViolation) {
      const auto [x, y, z] = quadruple.alternates;
      reason.clear().word(Word::kRotation).all(quadruple.edges);
      relaxation.add_row(std::array{x ^ kComplement, y ^ kComplement, z ^ kComplement}, 2, reason);
    }
  }
}

}  // namespace uncross
