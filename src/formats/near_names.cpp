#include "formats/near_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/flat_map.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/unicode.hpp"

namespace uncross {
namespace {

std::string loosely_spelled(std::string_view name) {
  std::string key = folded(name);
  std::erase_if(key, [](char c) { return is_space(c) || c == '\'' || c == '"'; });
  if (key.size() > 1 && key.back() == '.') key.pop_back();
  return key;
}

}  // namespace

void note_near_names(InputGraph& input) {
  constexpr int kMostShown = 3;
  const std::vector<std::string>& names = input.vertex_names;
  if (std::ranges::all_of(names, is_digits)) return;
  FlatMap first_with;
  std::vector<std::string> shown;
  int pairs = 0;
  for (VertexId v = 0; v < input.graph.vertices; ++v) {
    const std::string key = loosely_spelled(names[v]);
    const std::uint64_t hash = std::hash<std::string>()(key);
    if (first_with.insert(hash, v) || loosely_spelled(names[first_with.find(hash)]) != key) continue;
    if (++pairs <= kMostShown)
      shown.push_back(fmt::format("{} and {}", quote(names[first_with.find(hash)]), quote(names[v])));
  }
  if (pairs == 0) return;
  input.notes.push_back(
      fmt::format("names that differ only in letter case, spaces or the like were taken for different vertices: {}{}",
                  fmt::join(shown, ", "), pairs > kMostShown ? fmt::format(", and {} more", pairs - kMostShown) : ""));
}

}  // namespace uncross
