#include "formats/values/literal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "formats/input_graph.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

// Mathematica's own two characters are those from the private use area.
constexpr auto kLiteralArrows =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"<->", "--"},
                                                                  {"\\[UndirectedEdge]", "--"},
                                                                  {"\uF3D4", "--"},
                                                                  {"↔", "--"},
                                                                  {"\\[TwoWayRule]", "--"},
                                                                  {"\\[DirectedEdge]", "->"},
                                                                  {"\uF3D5", "->"},
                                                                  {"\\[Rule]", "->"},
                                                                  {"\uF522", "->"},
                                                                  {"→", "->"},
                                                                  {"->", "->"},
                                                                  {"=>", "->"},
                                                                  {"--", "--"},
                                                                  {"-", "--"}});

class LiteralParser {
 public:
  explicit LiteralParser(std::string_view text) : text_(text), rest_(text) {}

  std::vector<Statement> statements() {
    std::vector<Statement> all;
    try {
      for (skip_gaps(); !rest_.empty(); skip_gaps()) {
        Statement& next = all.emplace_back();
        next.line = line();
        next.variable = take_variable();
        next.value = value();
        next.ends_in_comma = take(",");
        while (take(";")) {
        }
      }
    } catch (const InputError& error) {
      throw InputError(line(), error.what());
    }
    return all;
  }

  bool starts_with_data() {
    skip_gaps();
    const bool is_assigned = !take_variable().empty();
    if (starts_with_any(rest_, "([{") || rest_.starts_with("<|")) return true;
    const std::string function = lower_case(take_word());
    const bool is_known = has(function, "graph") || has(function, "edge") || has(function, "view") ||
                          has(function, "matrix") || function.ends_with("array") || function.ends_with("tensor");
    return (is_assigned || is_known) && starts_with_any(rest_, "([");
  }

 private:
  using Kind = Value::Kind;

  std::int64_t line() {
    const std::size_t at = text_.size() - rest_.size();
    line_ += line_at(text_.substr(counted_), at - counted_) - 1;
    counted_ = at;
    return line_;
  }

  [[noreturn]] void fail(std::string_view expected) const {
    std::string_view rest = rest_;
    throw InputError(rest.empty() ? fmt::format("the text ends where {} should follow", expected)
                                  : fmt::format("expected {}, not {}", expected, quote(take_line(rest).substr(0, 20))));
  }

  // White space, comments, prompts and imports.
  void skip_gaps() {
    for (;;) {
      take_while(rest_, is_space);
      if (rest_.empty() || is_digit(rest_[0])) return;
      const bool is_import = depth_ == 0 && (rest_.starts_with("import ") || rest_.starts_with("from "));
      if (rest_[0] == '#' || rest_[0] == '%' || rest_.starts_with("//") || rest_.starts_with("```") || is_import) {
        take_line(rest_);
      } else if (rest_.starts_with("(*")) {
        const std::size_t end = rest_.find("*)");
        if (end == std::string_view::npos) throw InputError("a comment is not closed");
        rest_.remove_prefix(end + 2);
      } else if (!take_filler()) {
        return;
      }
    }
  }

  bool take_filler() {
    return std::ranges::any_of(std::array{"\\\n", "\\\r", "\u00A0", ">>>", "sage:", "gap>", "....:"},
                               [&](std::string_view filler) { return take_prefix(rest_, filler); });
  }

  bool take(std::string_view token) { return skip_gaps(), take_prefix(rest_, token); }

  [[nodiscard]] bool at_arrow() const {
    return std::ranges::any_of(kLiteralArrows, [&](const auto& arrow) { return rest_.starts_with(arrow.first); });
  }

  std::string_view take_word() {
    const std::string_view start = rest_;
    if (rest_.size() > 1 && has_any(rest_.substr(0, 1), "+-") && is_digit(rest_[1])) rest_.remove_prefix(1);
    while (!rest_.empty() && (is_word_byte(rest_[0]) || rest_[0] == '.')) {
      if ((rest_[0] & 0x80) != 0 && (at_arrow() || rest_.starts_with("\u00A0"))) break;
      const bool has_signed_exponent = is_digit(start[0]) && (rest_.starts_with("e+") || rest_.starts_with("e-0"));
      rest_.remove_prefix(has_signed_exponent ? 2 : 1);
    }
    return start.substr(0, start.size() - rest_.size());
  }

  // "name =" or "name :=", and the "Out[1]=" of a notebook.
  std::string_view take_variable() {
    const std::string_view start = rest_;
    std::string_view name = take_word();
    if (name == "Out" && rest_.starts_with('[')) {
      take_while(rest_, [](char c) { return is_digit(c) || c == '[' || c == ']'; });
      if (take(":")) return skip_gaps(), name;
    }
    if (name.empty() || is_digit(name[0]) || !(take(":=") || take("=")) || rest_.starts_with('>')) {
      rest_ = start;
      return {};
    }
    return skip_gaps(), name;
  }

  Value value() {
    Value first = primary();
    const std::string_view before = rest_;
    skip_gaps();
    const bool is_sign = rest_.size() < before.size() && rest_.size() > 1 && rest_[0] == '-' && is_digit(rest_[1]);
    if (rest_.empty() || rest_[0] == ',' || is_sign) return first;
    for (const auto& [arrow, plain] : kLiteralArrows) {
      if (!take_prefix(rest_, arrow)) continue;
      Value link{Kind::kLink, std::string(plain)};
      link.items.push_back(std::move(first));
      link.items.push_back(primary());
      return link;
    }
    return first;
  }

  Value primary() {
    if (take("[")) return bracketed(Kind::kList, "]");
    if (take_prefix(rest_, "(")) return bracketed(Kind::kTuple, ")");
    if (take_prefix(rest_, "{")) return bracketed(Kind::kList, "}");
    if (take_prefix(rest_, "<|")) return bracketed(Kind::kMap, "|>");
    for (const auto& [open, close] : {std::pair{"'", "'"}, {"\"", "\""}, {"‘", "’"}, {"“", "”"}}) {
      if (take_prefix(rest_, open)) return quoted(close);
    }
    const std::string_view word = take_word();
    if (has(word, "..")) throw InputError("the list is cut short by \"..\"; print all of it");
    if (word.empty()) fail("a name, a number or a bracket");
    if (is_digits(word)) return {Kind::kNumber, std::string(word)};
    if (const auto number = parse_number(word); number && !is_letter(word[0]))
      return {Kind::kNumber, fmt::format("{}", *number)};
    if (take_prefix(rest_, "(")) return call(word, ")");
    if (take_prefix(rest_, "[")) return call(word, "]");
    if (word == "None" || word == "null") return {};
    return {Kind::kText, word == "True" || word == "False" ? lower_case(word) : std::string(word)};
  }

  Value quoted(std::string_view close) {
    Value result{Kind::kText};
    while (!take_prefix(rest_, close)) {
      if (rest_.starts_with("\\\\") || rest_.starts_with("\\'") || rest_.starts_with("\\\"")) rest_.remove_prefix(1);
      if (rest_.empty() || rest_[0] == '\n' || rest_[0] == '\r') throw InputError("a quote is not closed on its line");
      result.text += rest_[0];
      rest_.remove_prefix(1);
    }
    return result;
  }

  Value call(std::string_view function, std::string_view close) {
    Value result = bracketed(Kind::kCall, close);
    result.text = function.substr(function.rfind('.') + 1);
    const std::string name = lower_case(result.text);
    const bool wraps = is_one_of(name, {"set", "frozenset", "list", "tuple", "str_", "integer", "vector"}) ||
                       name.starts_with("int") || name.starts_with("float");
    if (wraps && result.size() == 1) return std::move(result.items[0]);
    if (wraps && result.size() == 0) return {Kind::kList};
    if (result.size() >= 2 && is_one_of(name, {"undirectededge", "directededge", "edge", "add_edge", "addedge"}))
      return result.items.resize(2), Value{Kind::kLink, name == "directededge" ? "->" : "--", std::move(result.items)};
    return result;
  }

  void add_item(Value& list, bool may_be_map) {
    skip_gaps();
    if (const std::string_view keyword = list.kind == Kind::kCall ? take_variable() : ""; !keyword.empty()) {
      Value& pair = list.items.emplace_back(Value{Kind::kLink, "=", {{Kind::kText, std::string(keyword)}}});
      return pair.items.push_back(value());
    }
    Value item = value();
    if (list.is_map() && item.kind == Kind::kLink) {
      for (Value& end : item.items) list.items.push_back(std::move(end));
      return;
    }
    if (may_be_map && list.items.empty() && rest_.starts_with(':')) list.kind = Kind::kMap;
    list.items.push_back(std::move(item));
    if (!list.is_map()) return;
    if (!take(":")) fail("a colon");
    list.items.push_back(value());
  }

  // Items have commas between them, or all have just spaces, as numpy prints them. Semicolons or lines end MATLAB's
  // rows.
  Value bracketed(Kind kind, std::string_view close) {
    if (++depth_ > kMaxNesting) throw InputError(fmt::format("brackets are nested more than {} deep", kMaxNesting));
    Value list{kind};
    Value rows{kind};
    std::array<bool, 2> has_gap{};  // without a comma, and with one
    while (!take(close)) {
      if (rest_.empty()) fail(quote(close));
      const std::string_view before = rest_;
      add_item(list, close == "}");
      const bool ends_line = depth_ == 1 && !has_gap[1] && list.items.back().is_number() && list.size() > 1 &&
                             has_any(before.substr(0, before.size() - rest_.size()), "\r\n") &&
                             !rest_.starts_with(',') && !rest_.starts_with(']');
      if (kind == Kind::kList && list.is_sequence() && (take(";") || ends_line)) {
        rows.items.push_back(std::exchange(list, {kind}));
      } else if (!rest_.starts_with(close)) {
        const bool has_comma = take(",");
        const bool is_word = list.items.back().is_scalar() && !list.items.back().is_number() && kind != Kind::kList;
        has_gap[has_comma ? 1 : 0] = true;
        if ((has_gap[0] && has_gap[1]) || (!has_comma && is_word)) fail(fmt::format("a comma or {}", quote(close)));
      }
    }
    --depth_;
    if (rows.items.empty()) return list;
    if (!list.items.empty()) rows.items.push_back(std::move(list));
    return rows;
  }

  std::string_view text_;
  std::string_view rest_;
  int depth_ = 0;
  std::size_t counted_ = 0;  // the bytes whose lines are in `line_`
  std::int64_t line_ = 1;
};

}  // namespace

std::vector<Statement> literal_statements(std::string_view text) { return LiteralParser(text).statements(); }

bool starts_like_literal(std::string_view text) { return LiteralParser(text).starts_with_data(); }

}  // namespace uncross
