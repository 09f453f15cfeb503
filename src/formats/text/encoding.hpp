// Turns text in the encodings that editors and spreadsheets save into UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace uncross {

// The iconv name of UTF-16 or UTF-32 if the first bytes of a file show one, and null otherwise.
[[nodiscard]] const char* wide_encoding(std::string_view start);

// Throws InputError if `text` is not valid in `encoding`, or iconv does not know that.
[[nodiscard]] std::string to_utf8(std::string text, const std::string& encoding);

}  // namespace uncross
