// Works out the format of a file from its extension and its content.
#pragma once

#include <string_view>

#include "formats/input_graph.hpp"
#include "formats/source.hpp"

namespace uncross {

// One of format_names(). `extension` includes its dot, and may be empty. Throws InputError if it would be a guess.
[[nodiscard]] std::string_view detect_format(Source& source, std::string_view extension, const ReadOptions& options);

}  // namespace uncross
