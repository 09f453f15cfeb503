#include "io/writers/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "io/text.hpp"

namespace uncross {

std::string Geometry::number(double value) const {
  std::string text = fmt::format("{:.{}f}", value, decimals);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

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

std::string xml_escaped(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    constexpr std::string_view kSpecial = "&<>\"";
    result +=
        kSpecial.find(c) == std::string_view::npos ? std::string(1, c) : fmt::format("&#{};", static_cast<int>(c));
  }
  return result;
}

std::string weight_text(const Edge& edge) { return edge.crossable() ? std::to_string(edge.weight) : "inf"; }

}  // namespace uncross
