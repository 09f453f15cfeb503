// Small operations on users' text.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace uncross {

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

[[nodiscard]] std::string_view trimmed(std::string_view text);
// For ASCII letters.
[[nodiscard]] std::string lower_case(std::string_view text);
[[nodiscard]] bool equal_ignoring_case(std::string_view a, std::string_view b);
[[nodiscard]] bool is_one_of(std::string_view text, std::initializer_list<std::string_view> words);
// Takes the first line off `text`. Lines end in LF, CRLF or CR.
std::string_view take_line(std::string_view& text);
// Takes the first character off UTF-8 text, which is not empty.
char32_t take_character(std::string_view& text);
// The whole of `text` as a number, which may be infinite.
[[nodiscard]] std::optional<double> parse_number(std::string_view text);
[[nodiscard]] inline bool is_number(std::string_view text) { return parse_number(text).has_value(); }
// Throws InputError, which calls the number `what`, unless `text` is a whole number in this range.
int whole_number(std::string_view text, const char* what, std::int64_t least, std::int64_t most);
// The line, from 1, of the byte at `offset`.
[[nodiscard]] std::int64_t line_at(std::string_view text, std::size_t offset);

// Such as "1 edge" or "2 edges".
[[nodiscard]] std::string counted(std::int64_t count, std::string_view one, std::string_view many);

// With control characters spelled out, so that a terminal shows them and does not obey them.
[[nodiscard]] std::string printable(std::string_view text);
// Printable, and safe in an attribute or between tags.
[[nodiscard]] std::string xml_escaped(std::string_view text);
// Printable, in quotes, and shortened if long: for messages.
[[nodiscard]] std::string quote(std::string_view text);

}  // namespace uncross
