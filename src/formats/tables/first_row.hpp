// Whether the first row of an edge list is something else: a title, a header or counts.
#pragma once

#include "formats/tables/columns.hpp"
#include "formats/tables/table.hpp"

namespace uncross {

struct RowDoubt {
  const char* reason = nullptr;  // to follow "this row"; null if there is no doubt
  bool is_strong = false;        // so that it is skipped as part of a header
};

// Judges `row` by the rows below it, where the vertices are in `ends`.
[[nodiscard]] RowDoubt doubt_about_row(const Table& table, int row, ColumnPair ends);

}  // namespace uncross
