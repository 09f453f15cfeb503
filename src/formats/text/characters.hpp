// Small operations on ASCII text that the readers share.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "base/text.hpp"

namespace uncross {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
// As in an identifier, where any byte of a character beyond ASCII may stand too.
constexpr bool is_word_byte(char c) { return is_digit(c) || is_letter(c) || c == '_' || (c & 0x80) != 0; }

constexpr bool is_digits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }
constexpr bool has(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
constexpr bool has_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != std::string_view::npos;
}

constexpr bool starts_with_any(std::string_view text, std::string_view characters) {
  return has_any(text.substr(0, 1), characters);
}

// Takes off the start of `text` the characters for which `is_wanted` holds.
template <class IsWanted>
std::string_view take_while(std::string_view& text, IsWanted is_wanted) {
  const std::string_view taken(text.begin(), std::ranges::find_if_not(text, is_wanted));
  text.remove_prefix(taken.size());
  return taken;
}

// Takes `start` off `text`, if it is there.
constexpr bool take_prefix(std::string_view& text, std::string_view start) {
  const bool is_there = text.starts_with(start);
  if (is_there) text.remove_prefix(start.size());
  return is_there;
}

// What lies between any of the `separators`, trimmed, and without the empty pieces.
inline std::vector<std::string_view> pieces(std::string_view text, std::string_view separators = " \t") {
  std::vector<std::string_view> found;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (const std::string_view piece = trimmed(text.substr(0, end)); !piece.empty()) found.push_back(piece);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return found;
}

// Takes lines off `text` up to the first that is neither blank nor a comment, and returns that trimmed.
inline std::string_view take_content_line(std::string_view& text) {
  while (!text.empty()) {
    const std::string_view line = trimmed(take_line(text));
    if (!line.empty() && line[0] != '#' && line[0] != '%' && !line.starts_with("```")) return line;
  }
  return {};
}

}  // namespace uncross
