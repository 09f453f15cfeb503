// Makes DOT text safe for Graphviz's parser.
#pragma once

#include <string>

namespace uncross {

inline constexpr int kMaxDotEdges = 2'000'000;

// cgraph renames ids that start with %. This byte, which UTF-8 never has, stands in for it.
inline constexpr char kDotPercent = '\xFF';

// Replaces each % in a string. Throws InputError if braces are nested too deeply, if the edge statements may stand for
// too many edges ("{a b} -> {c d}" stands for all pairs), or if cgraph's lexer would stop early or within a token,
// since it would go on from there with the next file.
void prepare_dot(std::string& whole);

}  // namespace uncross
