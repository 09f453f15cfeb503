// Separation of Kuratowski rows: round the LP point, planarize, and extract many subdivisions.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include "base/stop.hpp"
#include "solver/lower/search/formulation.hpp"
#include "solver/lower/search/published/encoding.hpp"
#include "solver/lower/search/published/lp/coefficients.hpp"
#include "solver/lower/search/published/rows/star_search.hpp"

namespace uncross::published {

using RowPointer = std::shared_ptr<const Row>;

// The paper's two thresholds for rounding.
inline constexpr float kLowThreshold = 0.7F;
inline constexpr float kHighThreshold = 1 - kIntegral;

class KuratowskiSeparator {
 public:
  // All but `seed` outlive the separator.
  KuratowskiSeparator(const Encoding& encoding, Incumbent& incumbent, const Stop& stop, std::uint64_t seed)
      : encoding_(encoding), incumbent_(incumbent), stop_(stop), rng_(seed) {}

  // The most violated rows that it finds. A rounded point that is planar goes to the incumbent instead.
  // For an integral point that is not, there is always a row.
  [[nodiscard]] std::vector<RowPointer> separate(const LpNode& node);

  // The latest rows that it has returned.
  [[nodiscard]] const std::deque<RowPointer>& pool() const { return pool_; }
  // Of those, one of a K5 in the graph itself whose sum is nearest to 2, and clearly between 1 and 3; or null.
  [[nodiscard]] RowPointer even_k5(const LpNode& node);
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Found {
    float score = 0;
    RowPointer row;
    bool is_new = false;
  };

  void search(const LpNode& node, const Rounding& rounding, int starts);
  void consider(const LpNode& node, RowPointer row, bool is_new);

  const Encoding& encoding_;
  Incumbent& incumbent_;
  const Stop& stop_;
  Rng rng_;
  Coefficients coefficients_;
  std::deque<RowPointer> pool_;
  std::vector<Found> found_;
  FlatMap seen_;
  std::int64_t work_ = 0;
};

}  // namespace uncross::published
