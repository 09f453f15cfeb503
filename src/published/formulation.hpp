// The two published formulations, for the branch-and-cut driver.
#pragma once

#include "base/stop.hpp"
#include "search/formulation.hpp"
#include "uncross/solve.hpp"

namespace uncross::published {

class Encoding;
class Witness;

struct Settings {
  Method method = Method::kOrdering;  // or kSubdivision
  Columns columns = Columns::kCombinatorial;
  Constraints constraints;
  Stop stop;
  Witness* witness = nullptr;  // for the homogeneous scheme without constraints; it outlives the search
  bool fixes_columns = true;   // by their reduced costs
};

[[nodiscard]] std::unique_ptr<Encoding> encoding_for(const Problem& problem, const Settings& settings);

// The subdivision formulation writes nothing to a proof.
[[nodiscard]] Formulate formulation(const Settings& settings);

}  // namespace uncross::published
