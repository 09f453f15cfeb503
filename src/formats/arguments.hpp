// Graphs that are given in a word or a line, in place of a file or within one. All may throw InputError.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/input_graph.hpp"
#include "formats/source.hpp"

namespace uncross {

// By its name or its graph6. Nullopt if it is neither.
[[nodiscard]] std::optional<InputGraph> graph_of_word(std::string_view text, const ReadOptions& options);
// By its graph6 alone.
[[nodiscard]] std::optional<InputGraph> graph_of_code(std::string_view text, const ReadOptions& options);
// If the source holds nothing but a name.
[[nodiscard]] std::optional<InputGraph> graph_named_in(const Source& source, std::string_view extension,
                                                       const ReadOptions& options);

// For any other argument that is no file: the extension under which to read its text. Throws unless it is clearly a
// list of edges, and not the name of a file that is missing.
[[nodiscard]] std::string_view extension_for_text(std::string_view text);

// What to call the graph that `text` names or holds.
[[nodiscard]] std::string label_of_text(std::string_view text);

}  // namespace uncross
