#include "formats/writers/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

namespace uncross {

bool Document::has_weights() const {
  return std::ranges::any_of(graph.edges, [](const Edge& edge) { return edge.weight != 1; });
}

std::vector<std::string> made_distinct(std::vector<std::string> names) {
  std::unordered_map<std::string, int> uses;
  for (std::string& name : names) {
    for (const std::string wanted = name; !uses.emplace(name, 1).second;)
      name = fmt::format("{}~{}", wanted, ++uses[wanted]);
  }
  return names;
}

std::string weight_text(const Edge& edge) { return edge.crossable() ? std::to_string(edge.weight) : "inf"; }

}  // namespace uncross
