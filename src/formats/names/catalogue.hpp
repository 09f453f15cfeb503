// The words that name graphs, families of graphs and operations on them.
#pragma once

#include <span>
#include <string_view>

#include "formats/names/families.hpp"

namespace uncross {

struct GraphName {
  std::string_view spellings;  // with bars between them; the first is the one to suggest
  int least = 0;               // how many numbers follow it
  int most = 0;
  Graph (*build)(const family::Numbers&) = nullptr;
  bool has_like_edges = false;  // whether it is sure not to matter which edge is removed
  const char* convention = "";  // where authors differ, what the numbers are taken for
};

struct GraphOperation {
  std::string_view spellings;
  Graph (*of_one)(const Graph&) = nullptr;
  Graph (*of_two)(const Graph&, const Graph&) = nullptr;
};

[[nodiscard]] std::span<const GraphName> graph_names();
[[nodiscard]] std::span<const GraphOperation> graph_operations();

}  // namespace uncross
