// Refuses DOT text that would cost Graphviz's parser too much: "{a b} -> {c d}" stands for all pairs.
#pragma once

#include <string_view>

namespace uncross {

inline constexpr int kMaxDotEdges = 2'000'000;

// Throws InputError if braces are nested too deeply, or the edge statements may stand for too many edges.
void check_dot_limits(std::string_view text);

}  // namespace uncross
