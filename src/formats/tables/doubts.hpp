// Signs that a table which can be read as an edge list is something else.
#pragma once

#include <string_view>

#include "formats/builder.hpp"
#include "formats/tables/layout.hpp"

namespace uncross {

// Throws InputError, without a line, if `name` looks like punctuation of another notation than `format`.
void require_plain_name(std::string_view name, std::string_view format);

// Throws InputError, with the line and the option that settles it. `read` holds the table as an edge list.
void require_edge_list(const Table& table, const TableLayout& layout, const Builder& read);

// Names are text, so a slip in a table of numbers makes a new vertex.
void note_odd_names(InputGraph& input);

}  // namespace uncross
