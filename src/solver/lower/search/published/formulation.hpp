// The two published formulations, for the branch-and-cut driver.
#pragma once

#include "base/stop.hpp"
#include "solver/lower/search/formulation.hpp"
#include "uncross/solve.hpp"

namespace uncross::published {

class Encoding;
class Witness;

struct Settings {
  Method method = Method::kOrdering;  // or kSubdivision
  Columns columns = Columns::kCombinatorial;
  Constraints constraints;
  Stop stop;
  // Offers a drawing that has these crossings and more, and returns the work done. May be null.
  std::int64_t (*complete)(const Graph&, const Lists& along, Incumbent&, std::uint64_t seed, const Stop&) = nullptr;
  Witness* witness = nullptr;  // for the homogeneous scheme without constraints; it outlives the search
  bool fixes_columns = true;   // by their reduced costs
};

[[nodiscard]] std::unique_ptr<Encoding> encoding_for(const Problem& problem, const Settings& settings);

inline constexpr std::string_view kGaveUp =
    "the search gave up: its model needs over 1,000,000 columns, or weights too far apart for Clp";

// The subdivision formulation writes nothing to a proof.
[[nodiscard]] Formulate formulation(const Settings& settings);

}  // namespace uncross::published
