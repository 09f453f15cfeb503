// Tells comments from names that hold # or %, by whether the names occur elsewhere in the table.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/tables/table.hpp"

namespace uncross {

// Those of the `marked` rows, which start with # or %, that are comments. `wanted` is --comments. Throws InputError if
// that is needed to tell.
[[nodiscard]] std::vector<int> comments_among(const Table& table, const std::vector<int>& marked,
                                              std::optional<bool> wanted, std::vector<std::string>& notes);

// Cuts off the likes of "# checked" in "1,2 # checked", from `first_row` on. Names are in `columns`, or everywhere if
// that is empty. Throws InputError likewise.
void cut_trailing_comments(Table& table, int first_row, const std::vector<int>& columns, std::optional<bool> wanted);

[[nodiscard]] bool is_spreadsheet_error(std::string_view cell);

}  // namespace uncross
