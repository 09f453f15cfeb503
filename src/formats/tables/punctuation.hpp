// Works out what separates the cells of a table in text.
#pragma once

#include <string_view>

#include "formats/input_graph.hpp"

namespace uncross {

struct Punctuation {
  char separator = ' ';    // a space stands for all white space
  char row_end = 0;        // such as the semicolon of "1 2;"
  bool is_framed = false;  // with bars and a ruled line, as in Markdown
};

// Throws InputError if the options name no usable separator.
[[nodiscard]] Punctuation punctuation_of(std::string_view text, const ReadOptions& options);

// Excel's way: a first line "sep=;".
[[nodiscard]] bool names_its_separator(std::string_view text);
// Such as |---|:--:| or "---- ----". `line` is trimmed.
[[nodiscard]] bool is_ruled_line(std::string_view line);
constexpr bool is_comment_mark(char c) { return c == '#' || c == '%'; }

}  // namespace uncross
