#include "formats/readers/adjacency.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "base/size.hpp"
#include "base/text.hpp"

namespace uncross {

std::optional<double> cell_value(std::string_view cell) {
  if (const auto number = parse_number(cell)) return number;
  if (is_one_of(cell, {"true", "false"})) return equal_ignoring_case(cell, "true") ? 1 : 0;
  std::string with_point(cell);
  std::ranges::replace(with_point, ',', '.');
  return parse_number(with_point);
}

void Adjacency::add(VertexId from, VertexId to, std::string_view value, std::int64_t line) {
  if (size_of(entries_) == 2 * kMaxInputSize)
    throw InputError(fmt::format("there are more than {} edges", kMaxInputSize));
  entries_.push_back({from, to, value, line});
  off_diagonal_ += from == to ? 0 : 1;
}

void Adjacency::add_cell(VertexId row, VertexId column, std::string_view cell, std::int64_t line) {
  if (cell.empty() || cell == "0") return;
  const std::optional<double> value = cell_value(cell);
  if (!value) throw InputError(fmt::format("the entry {} is not a number", quote(cell)));
  if (*value != 0) add(row, column, *value == 1 ? "1" : cell, line);
}

int Adjacency::mirrored(bool with_values) const {
  using Key = std::tuple<VertexId, VertexId, double>;
  std::array<std::vector<Key>, 2> halves;
  for (const auto& [from, to, value, line] : entries_) {
    if (from == to) continue;
    const double number = with_values && !value.empty() ? cell_value(value).value_or(0) : 0;
    halves[from < to ? 0 : 1].emplace_back(std::min(from, to), std::max(from, to), number);
  }
  for (std::vector<Key>& half : halves) std::sort(half.begin(), half.end());
  std::vector<Key> both;
  std::set_intersection(halves[0].begin(), halves[0].end(), halves[1].begin(), halves[1].end(),
                        std::back_inserter(both));
  return 2 * size_of(both);
}

InputGraph Adjacency::finish(Builder& builder) const {
  const bool symmetric = is_symmetric();
  for (const Entry& entry : entries_) {
    if (symmetric && entry.from > entry.to) continue;
    const auto add_edge = [&] {
      builder.add_edge(entry.from, entry.to);
      builder.set_value(entry.value);
    };
    entry.line > 0 ? at_line(entry.line, add_edge) : add_edge();
  }
  InputGraph result = builder.finish(symmetric ? Directions::kNone : Directions::kAsWritten);
  // If all are doubled, the note that every format gets says so.
  if (const int doubled = symmetric ? 0 : mirrored(false); doubled > 0 && doubled < off_diagonal_) {
    result.notes.push_back(
        fmt::format("the entries are not symmetric, so each is an edge, which doubles {}; --simple merges them",
                    counted(doubled / 2, "edge", "edges")));
  }
  return result;
}

}  // namespace uncross
