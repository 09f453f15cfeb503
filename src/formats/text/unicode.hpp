// Unicode's ways to tell that two spellings are one, by utf8proc. Text that is not UTF-8 is left as it is.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace uncross {

[[nodiscard]] inline bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; });
}
[[nodiscard]] bool is_utf8(std::string_view text);
void append_character(std::string& text, char32_t code);

// Normal form C, which is equal for canonically equivalent text.
[[nodiscard]] std::string composed(std::string_view text);
// Without letter case, invisible characters, and the variants that Unicode has for compatibility.
[[nodiscard]] std::string folded(std::string_view text);
// The same, and without accents or typographic dashes and quotes.
[[nodiscard]] std::string plainly_spelled(std::string_view text);

}  // namespace uncross
