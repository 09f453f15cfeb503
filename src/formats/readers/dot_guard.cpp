#include "formats/readers/dot_guard.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>
#include <vector>

#include "base/text.hpp"
#include "formats/input_graph.hpp"

namespace uncross {
namespace {

bool is_dot_letter(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.' ||
         static_cast<unsigned char>(c) > 127;
}

std::size_t html_length(std::string_view text) {
  std::size_t length = 1;
  int depth = 1;
  for (; depth > 0 && length < text.size(); ++length)
    depth += static_cast<int>(text[length] == '<') - static_cast<int>(text[length] == '>');
  return length + depth;
}

// More than there is, if it is not closed.
std::size_t dot_token_length(std::string_view text) {
  if (text.starts_with("--") || text.starts_with("->")) return 2;
  if (text.starts_with('#') || text.starts_with("//")) return std::min(text.find('\n'), text.size());
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size()) + 2;
  if (text.starts_with('<')) return html_length(text);
  std::size_t length = 1;
  if (text.starts_with('"')) {
    while (length < text.size() && text[length] != '"') length += text[length] == '\\' ? 2 : 1;
    return length + 1;
  }
  // Graphviz splits 1a and 1.2.3 into two names.
  const bool is_numeral = text[0] == '.' || std::isdigit(static_cast<unsigned char>(text[0])) != 0;
  const auto goes_on = [&](char c) {
    return is_numeral ? std::isdigit(static_cast<unsigned char>(c)) != 0 : is_dot_letter(c) && c != '.';
  };
  while (is_dot_letter(text[0]) && length < text.size() && goes_on(text[length])) ++length;
  return length;
}

// Counts names, and so never fewer than the nodes.
class EdgeEstimate {
 public:
  void see(std::string_view token) {
    if (is_space(token[0]) || token[0] == '#' || (token[0] == '/' && token.size() > 1)) return;
    if (token == "[" || token == "]") in_attributes_ = token == "[";
    if (in_attributes_) return;
    if (token == "--" || token == "->") {
      scopes_.back().left = std::exchange(scopes_.back().right, 0);
      awaits_operand_ = true;
    } else if (token == "{") {
      open();
    } else if (token == "}" && scopes_.size() > 1) {
      close();
    } else if (token == "," || token == ":" || token == "+") {
      awaits_operand_ = true;
    } else if (equal_ignoring_case(token, "subgraph")) {
      in_heading_ = true;
    } else if (is_dot_letter(token[0]) || token[0] == '"' || token[0] == '<') {
      in_heading_ ? static_cast<void>(is_named_ = true) : add_operand(1, 1);
    }
  }

 private:
  struct Scope {
    std::int64_t names = 0;
    std::int64_t left = 0;  // the sizes of the operands of the current edge statement
    std::int64_t right = 0;
    bool was_awaited = false;
    bool is_named = false;
  };

  void open() {
    if (scopes_.size() > kMaxNesting) throw InputError(fmt::format("braces are nested more than {} deep", kMaxNesting));
    scopes_.push_back(
        {.was_awaited = std::exchange(awaits_operand_, false), .is_named = std::exchange(is_named_, false)});
    in_heading_ = false;
  }

  // A named subgraph may be an earlier one, opened again.
  void close() {
    const Scope scope = scopes_.back();
    scopes_.pop_back();
    if (scope.is_named) in_named_ += scope.names;
    awaits_operand_ = scope.was_awaited;
    add_operand(scope.is_named ? in_named_ : scope.names, scope.names);
  }

  void add_operand(std::int64_t size, std::int64_t names) {
    Scope& scope = scopes_.back();
    if (!std::exchange(awaits_operand_, false)) scope.left = scope.right = 0;
    scope.names += names;
    scope.right += size;
    edges_ += std::min<std::int64_t>(scope.left, kMaxInputSize) * std::min<std::int64_t>(size, kMaxInputSize);
    if (edges_ > kMaxDotEdges)
      throw InputError(fmt::format("this may stand for more than {} edges, the limit for DOT", kMaxDotEdges));
  }

  std::vector<Scope> scopes_{Scope{}};
  std::int64_t in_named_ = 0;
  std::int64_t edges_ = 0;
  bool awaits_operand_ = false;
  bool in_attributes_ = false;
  bool in_heading_ = false;
  bool is_named_ = false;
};

}  // namespace

void prepare_dot(std::string& whole) {
  const std::string_view text = whole;
  EdgeEstimate estimate;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = dot_token_length(text.substr(at));
    const std::string_view token = text.substr(at, length);
    try {
      if (token.size() < length)
        throw InputError(
            fmt::format("this is not valid DOT: {} is not closed", token[0] == '/' ? "a comment" : "a string"));
      if (token == "@") throw InputError("this is not valid DOT: an @ must be in quotes");
      estimate.see(token);
    } catch (const InputError& error) {
      throw InputError(line_at(text, at), error.what());
    }
    if (token[0] == '"' || token[0] == '<') std::replace(&whole[at], &whole[at] + length, '%', kDotPercent);
    at += length;
  }
}

}  // namespace uncross
