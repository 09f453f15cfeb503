// The many ways to spell the name of a graph.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace uncross {

// In lower case ASCII without spaces, and without what TeX, Python and Mathematica add. Braces become round brackets,
// and the signs of operations become x, +, | (union), * (tensor product) and # (strong product).
[[nodiscard]] std::string as_expression(std::string_view text);

// How much of the start of `expression` is the longest of `spellings`, which have bars between them. Hyphens do not
// count.
[[nodiscard]] std::size_t length_spelled(std::string_view expression, std::string_view spellings);

// The names that are at most this many slips away from `text`, or that start with it. The nearest come first.
[[nodiscard]] std::vector<std::string> names_near(std::string_view text, int most_slips);

}  // namespace uncross
