// Where the vertices of the complete graph are put: in proportion to what each vertex can bear.
#pragma once

#include <vector>

#include "base/rng.hpp"
#include "uncross/graph.hpp"

namespace uncross::routing {

class Terminals {
 public:
  // At first that goes by the degrees, which are 2 at least.
  Terminals(const Graph& graph, Rng& rng);

  // For each vertex, how many of `count` lie there.
  [[nodiscard]] std::vector<int> placed(int count) const;
  // Vertices that turned out to be remote get fewer from now on.
  void learn(const std::vector<int>& placed, const std::vector<double>& remoteness);

 private:
  std::vector<double> claims_;
};

}  // namespace uncross::routing
