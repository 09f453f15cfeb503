// Works out the format of a file from its extension and its content.
#pragma once

#include <string_view>

#include "formats/input_graph.hpp"
#include "formats/source.hpp"

namespace uncross {

// One of format_names(), whose reader suits the source. It is the one that the options ask for, unless that
// is a kind of table, and the source holds it in a workbook or in nested lists.
// `extension` includes its dot, and may be empty. Throws InputError if it would be a guess.
[[nodiscard]] std::string_view detect_format(Source& source, std::string_view extension, const ReadOptions& options);

// Such a file need have no edge to count as an edge list.
[[nodiscard]] bool is_edge_list_extension(std::string_view extension);

}  // namespace uncross
