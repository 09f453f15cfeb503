// The marks by which the start of a text shows its format. Each function returns a format's name, or nothing.
#pragma once

#include <string_view>

namespace uncross {

// Those with a graph in each line, which are read as the lines arrive.
[[nodiscard]] std::string_view streaming_format(std::string_view text);
// Those with a grammar. `text` is trimmed.
[[nodiscard]] std::string_view format_by_signature(std::string_view text);
// By a line that only one format has, below any comments and titles.
[[nodiscard]] std::string_view format_by_first_lines(std::string_view text, bool hypergraph);

[[nodiscard]] bool looks_like_verilog(std::string_view text);

// Whether a line has several things side by side, of which the first is in brackets: "(0, 1) (0, 2)" is an edge
// between two vertices of a grid, as networkx writes it.
enum class BracketedRows { kNone, kNames, kUnclear };
[[nodiscard]] BracketedRows bracketed_rows(std::string_view text);

}  // namespace uncross
