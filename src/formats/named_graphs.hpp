// Graphs that can be given by name, or by an expression of names.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

inline constexpr int kMaxExpressionLength = 10'000;
inline constexpr int kMaxExpressionNesting = 100;

// K7, Heawood, Kneser(5,2), [5,-5]^7, (C8+K1)xP5 and so on, in any usual spelling. Nullopt for other text. Throws
// InputError for such a name without a usable graph. `notes` gets the conventions on which authors differ.
[[nodiscard]] std::optional<Graph> named_graph(std::string_view name, std::vector<std::string>* notes = nullptr);

// For text that is no name: the known ones near the word at which it fails, the nearest first.
[[nodiscard]] std::vector<std::string> nearest_names(std::string_view text);
// A clause with those, or with some examples.
[[nodiscard]] std::string hint_at_names(std::string_view text);

}  // namespace uncross
