// Finds where the edges of a table start, and which columns are their ends.
#pragma once

#include <string>
#include <vector>

#include "formats/tables/columns.hpp"
#include "formats/tables/table.hpp"

namespace uncross {

struct TableLayout {
  int first_row = 0;
  ColumnPair ends{0, 1};
  std::vector<std::string_view> header;  // a heading for each column, or none at all
};

// Throws InputError, with the option that settles it, where the table could mean two graphs.
[[nodiscard]] TableLayout layout_of(const Table& table, const ReadOptions& options);

// Whether one of the first rows names the two ends.
[[nodiscard]] bool has_known_header(const Table& table);

}  // namespace uncross
