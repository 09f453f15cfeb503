// What the words of a header say about its columns.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "formats/tables/table.hpp"

namespace uncross {

struct EndColumns {
  // kSure: source and target. kLikely: from and to, or parent_id and child_id. kWeak: start and end, or name1 and
  // name2.
  enum class Strength { kWeak, kLikely, kSure };

  std::array<int, 2> columns{0, 1};
  Strength strength = Strength::kWeak;
};

// The two columns whose names go together best as the ends of an edge.
[[nodiscard]] std::optional<EndColumns> end_columns(Cells header);

// Such as id, row or nothing at all.
[[nodiscard]] bool names_an_index(std::string_view heading);
// Such as weight, label or year.
[[nodiscard]] bool names_an_attribute(std::string_view heading);
// Whether it has a word such as graph, edges or node, as titles and headers do.
[[nodiscard]] bool speaks_of_graphs(std::string_view text);
// The form of a name, which v7 shares with v12, x with y, and "Node A" with "Node C".
[[nodiscard]] std::string form_of(std::string_view name);

}  // namespace uncross
