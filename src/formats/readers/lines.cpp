#include "formats/readers/lines.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace uncross {

bool Lines::next_even_if_blank() {
  while (!rest_.empty()) {
    line_ = trimmed(take_line(rest_));
    ++number_;
    const std::string_view unquoted = line_.substr(line_.starts_with('"') ? 1 : 0);
    const bool is_comment = !unquoted.empty() && comments_.find(unquoted[0]) != std::string_view::npos;
    if (is_comment || line_.starts_with("```") || (number_ == 1 && line_.starts_with("sep="))) continue;
    split();
    return true;
  }
  words_.clear();
  return false;
}

bool Lines::next() {
  while (next_even_if_blank()) {
    if (!words_.empty()) return true;
  }
  return false;
}

void Lines::require_next(const char* what) {
  if (!next()) throw InputError(std::string("the file ends before ") + what);
}

void Lines::split() {
  int depth = 0;
  const auto is_separator = [&](char c) { return depth <= 0 && (is_space(c) || c == ',' || c == ';'); };
  const auto ends_word = [&](char c) {
    if (groups_brackets_) depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
    return is_separator(c);
  };
  words_.clear();
  for (std::size_t at = 0; at < line_.size(); ++at) {
    if (is_separator(line_[at])) continue;
    const std::size_t close = line_[at] == '"' ? line_.find('"', at + 1) : std::string_view::npos;
    const std::size_t start = close == std::string_view::npos ? at : at + 1;
    at = close != std::string_view::npos ? close
                                         : std::find_if(line_.begin() + at, line_.end(), ends_word) - line_.begin();
    words_.push_back(line_.substr(start, at - start));
  }
  while (!words_.empty() && words_.back().empty()) words_.pop_back();
}

std::string_view Lines::from(int index) const {
  return index < size() ? std::string_view(words_[index].begin(), words_.back().end()) : std::string_view();
}

}  // namespace uncross
