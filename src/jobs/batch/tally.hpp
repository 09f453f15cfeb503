// What a summary says of any number of graphs.
#pragma once

#include <cstdint>
#include <map>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "proof/theorems.hpp"
#include "uncross/graph.hpp"

namespace uncross {

struct ListedGraph {
  std::string name;
  std::string graph6;  // may be empty
  Cost lower_bound = 0;
  Cost upper_bound = kInfinite;
};

struct Tally {
  static constexpr std::size_t kMostListed = 100;

  std::int64_t graphs = 0;
  std::int64_t proven = 0;
  std::int64_t errors = 0;
  std::map<Cost, std::int64_t> values;  // how many graphs have each crossing number
  std::vector<ListedGraph> highest;     // the first that have the highest one
  std::vector<ListedGraph> open;
  std::int64_t resting = 0;  // on these theorems
  Theorems theorems;
  double seconds = 0;
  std::string slowest;
  double longest = 0;

  void add(const Tally& later);
};

// Empty unless the graph is small, simple and unweighted.
[[nodiscard]] std::string graph6_for_lists(const Graph& graph);

// The fields of a block's line; see docs/cluster.md. Reading throws nlohmann::json::exception.
void write_tally(const Tally& tally, nlohmann::ordered_json& line);
[[nodiscard]] Tally read_tally(const nlohmann::json& line);

}  // namespace uncross
