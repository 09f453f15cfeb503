// The words of each line, for formats whose fields are numbers and short names.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/input_graph.hpp"

namespace uncross {

// White space, commas and semicolons all separate words, unless they are within double quotes.
class Lines {
 public:
  // `text` outlives this object. Lines that start with one of the characters of `comments` are left out.
  // With `groups_brackets`, "(0, 1)" is one word too.
  explicit Lines(std::string_view text, std::string_view comments = "#%", bool groups_brackets = false)
      : rest_(text), comments_(comments), groups_brackets_(groups_brackets) {}

  // Goes to the next line that has a word. False at the end of the text.
  bool next();
  // The same for any line.
  bool next_even_if_blank();
  // Goes to the next line that has a word. Throws InputError, which says that `what` is missing, if there is none.
  void require_next(const char* what);

  [[nodiscard]] int size() const { return static_cast<int>(words_.size()); }
  // Empty beyond the last.
  std::string_view operator[](int index) const { return index < size() ? words_[index] : std::string_view(); }
  // The text from a word to the last one.
  [[nodiscard]] std::string_view from(int index) const;
  [[nodiscard]] std::string_view text() const { return line_; }
  [[nodiscard]] std::int64_t number() const { return number_; }

  // Runs `action`, and adds the line that is then current to the InputError that it throws.
  template <class Action>
  auto located(Action action) {
    try {
      return action();
    } catch (const InputError& error) {
      throw InputError(std::max<std::int64_t>(number_, 1), error.what());
    }
  }

 private:
  void split();

  std::string_view rest_;
  std::string_view comments_;
  bool groups_brackets_;
  std::string_view line_;
  std::vector<std::string_view> words_;
  std::int64_t number_ = 0;
};

}  // namespace uncross
