#include "formats/names/expression.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/size.hpp"
#include "formats/input_graph.hpp"
#include "formats/named_graphs.hpp"
#include "formats/names/operations.hpp"
#include "formats/names/spelling.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

// From the loosest binding to the tightest: union; join and removal; products; copies; powers.
class ExpressionParser {
 public:
  using Kind = Expression::Kind;
  using Numbers = family::Numbers;
  struct Mismatch {};

  explicit ExpressionParser(std::string_view text) : rest_(text) {}

  Expression whole() {
    Expression result = united();
    expect(rest_.empty());
    return result;
  }

  // From the start of the latest word on.
  [[nodiscard]] std::string_view latest_word() const {
    return word_.substr(0, word_.find_first_of("()[]+|^,0123456789"));
  }

 private:
  static void expect(bool holds) {
    if (!holds) throw Mismatch{};
  }
  bool take(std::string_view start) { return take_prefix(rest_, start); }
  bool take_word(std::string_view spellings) {
    const std::size_t length = length_spelled(rest_, spellings);
    rest_.remove_prefix(length);
    return length > 0;
  }
  bool take_open() { return take("(") || take("["); }
  bool take_close() { return take(")") || take("]"); }
  [[nodiscard]] bool digit_at(std::size_t at) const { return at < rest_.size() && is_digit(rest_[at]); }

  // Each step of a chain counts too, since the tree grows as deep.
  void deepen() {
    if (++depth_ > kMaxExpressionNesting)
      throw InputError(fmt::format("the expression is nested more than {} deep", kMaxExpressionNesting));
  }

  Expression above(Expression operand, Kind kind, Numbers numbers = {}) {
    deepen();
    Expression result{.kind = kind, .numbers = std::move(numbers)};
    result.operands.push_back(std::move(operand));
    return result;
  }

  Expression applied(GraphOperation operation, Expression first, std::optional<Expression> second = {}) {
    Expression result = above(std::move(first), Kind::kOperation);
    result.operation = operation;
    if (second) result.operands.push_back(std::move(*second));
    return result;
  }

  Expression united() {
    const int depth = depth_;
    deepen();
    Expression result = joined();
    while (take("|")) result = applied({.of_two = disjoint_union}, std::move(result), joined());
    depth_ = depth;
    return result;
  }

  Expression joined() {
    for (Expression result = multiplied();;) {
      if (take("+")) {
        result = applied({.of_two = join_of}, std::move(result), multiplied());
      } else if (take_word("with-a-pendant-edge|with-pendant-edge|with-a-pendant-vertex")) {
        result = above(std::move(result), Kind::kPendant);
      } else if (!rest_.starts_with("-empty") && (rest_.starts_with("-e") || rest_.starts_with("minus")) &&
                 take_word("-edge|-e|minus-an-edge|minus-edge|minus-e")) {
        result = above(std::move(result), Kind::kLessEdge);
      } else if (!take("-")) {
        return result;
      } else {
        result = above(std::move(result), Kind::kLessGraph);
        result.operands.push_back(multiplied());
      }
    }
  }

  Expression multiplied() {
    for (Expression result = copied();;) {
      GraphOperation product;
      if (take("x")) {
        product.of_two = cartesian_product;
      } else if (take("*")) {
        product.of_two = tensor_product;
      } else if (take("#")) {
        product.of_two = strong_product;
      } else {
        return result;
      }
      result = applied(product, std::move(result), copied());
    }
  }

  Expression copied() {
    if (std::optional<Expression> name = numbers_before_name()) return raised(std::move(*name));
    if (!digit_at(0)) return raised(atom());
    const int copies = number();
    return above(raised(atom()), Kind::kCopies, {copies});
  }

  Expression raised(Expression base) {
    if (!take("^")) return base;
    const bool is_bracketed = take("(");
    Expression result = take("c") ? applied({.of_one = complement_of}, std::move(base))
                                  : above(std::move(base), Kind::kPower, {number()});
    expect(!is_bracketed || take(")"));
    return result;
  }

  int number() {
    expect(digit_at(0));
    std::int64_t value = 0;
    for (const char digit : take_while(rest_, is_digit))
      value = std::min<std::int64_t>(10 * value + digit - '0', kMaxInputSize + 1);
    return static_cast<int>(value);
  }

  // Such as (5,2) or (10;{1,3}). Whether a list stands out among them.
  bool bracketed_numbers(Numbers& numbers) {
    const bool has_list = has_any(rest_.substr(1, rest_.find_first_of(")]")), "([;");
    int depth = 0;
    do {
      while (take_open()) ++depth;
      numbers.push_back(number());
      while (depth > 0 && take_close()) --depth;
    } while (depth > 0 && (take(",") || take(";") || take("x")));
    expect(depth == 0);
    return has_list;
  }

  // Whether brackets open here that hold nothing but numbers.
  [[nodiscard]] bool at_bracketed_numbers() const {
    const std::size_t first = rest_.find_first_not_of("([");
    const std::size_t end = rest_.find_first_not_of("0123456789,;x([", first);
    return first > 0 && digit_at(first) && end != std::string_view::npos && has(")]", rest_.substr(end, 1));
  }

  // In join(K3,2K2), the 2 is no number of the K.
  [[nodiscard]] bool at_further_number(char separator) const {
    const std::size_t end = std::min(rest_.find_first_not_of("0123456789", 1), rest_.size());
    const std::string_view after = rest_.substr(end);
    return rest_.starts_with(separator) && end > 1 &&
           (after.empty() || (!is_letter(after[0]) && after[0] != '(') ||
            length_spelled(after, "x|graph|with|minus") > 0);
  }

  static Expression named(std::string_view word, Numbers numbers) {
    Expression result{.word = word, .numbers = std::move(numbers)};
    for (const GraphName& name : graph_names()) {
      const bool fits = size_of(result.numbers) >= name.least && size_of(result.numbers) <= name.most;
      if (length_spelled(word, name.spellings) != word.size()) continue;
      if (fits || result.word.data() == word.data()) result.word = name.spellings;
      if (fits) return result.name = &name, result;
    }
    return result;
  }

  [[nodiscard]] std::string_view name_here() const {
    std::size_t length = 0;
    for (const GraphName& name : graph_names()) length = std::max(length, length_spelled(rest_, name.spellings));
    return rest_.substr(0, length);
  }

  // 5-cycle, 4x4 grid, (3,8)-cage
  std::optional<Expression> numbers_before_name() {
    const std::string_view start = rest_;
    Numbers numbers;
    if (at_bracketed_numbers()) {
      bracketed_numbers(numbers);
    } else if (digit_at(0)) {
      do numbers.push_back(number());
      while (digit_at(1) && take("x"));
    }
    const bool is_attached = !numbers.empty() && (take("-") || numbers.size() > 1);
    if (const std::string_view word = is_attached ? name_here() : ""; word.size() > 2) {
      rest_.remove_prefix(word.size());
      take("graph");
      return named(word, std::move(numbers));
    }
    rest_ = start;
    return std::nullopt;
  }

  Expression name_with_numbers(std::string_view word) {
    rest_.remove_prefix(word.size());
    take_word("-graph");
    take("()");
    Numbers numbers;
    if (rest_.starts_with('-') && digit_at(1) && word.size() > 2 && named(word, {}).name == nullptr) take("-");
    if (digit_at(0)) {
      const bool is_board = length_spelled(word, "grid|torus|toroidal|king|rook|queen|knight") > 0;
      do numbers.push_back(number());
      while ((at_further_number(',') && take(",")) || (is_board && at_further_number('x') && take("x")));
    }
    bool has_list = false;
    for (int lists = 0; lists < 2 && at_bracketed_numbers(); ++lists) {
      has_list = !numbers.empty() || has_list;
      has_list = bracketed_numbers(numbers) || has_list;
    }
    take_word("-graph");
    return named(word == "c" && has_list ? "circulant" : word, std::move(numbers));
  }

  Numbers shifts() {
    Numbers list;
    expect(take_open());
    do {
      const bool is_negative = take("-");
      take("+");
      list.push_back(is_negative ? -number() : number());
    } while (take(","));
    if (take(";-")) {  // Frucht's mark for the same backwards, negated
      for (int i = size_of(list) - 1; i >= 0; --i) list.push_back(-list[i]);
    }
    expect(take_close());
    return list;
  }

  // [5,-5]^7, and LCF(14,[5,-5],7) as networkx and Sage have it
  Expression lcf_code(bool is_announced) {
    const bool is_call = is_announced && rest_.starts_with('(') && has_any(rest_.substr(1, rest_.find(')')), "[(");
    const int order = is_call && take("(") && digit_at(0) ? number() : -1;
    expect(order < 0 || take(","));
    Numbers numbers = shifts();
    const bool is_raised = take("^") || (is_call && take(","));
    const bool is_bracketed = is_raised && take("(");
    const bool repeats = is_raised || digit_at(0);
    expect(is_announced || repeats || (numbers.size() > 3 && std::ranges::min(numbers) < 0));
    const int count = repeats ? number() : 1;
    expect((!is_bracketed || take(")")) && (!is_call || take(")")));
    if (order >= 0 && order != std::ssize(numbers) * count)
      throw InputError(fmt::format("this LCF code has {} shifts for {} vertices", std::ssize(numbers) * count, order));
    numbers.push_back(count);
    return {.kind = Kind::kLcf, .numbers = std::move(numbers)};
  }

  Expression call_of(const GraphOperation& operation) {
    take("graph");
    if (operation.of_one != nullptr) {
      take_word("of-the|of");
      take("-");
      deepen();
      return applied(operation, starts_with_any(rest_, "([") ? atom() : copied());
    }
    expect(take_open());
    Expression result = united();
    expect(rest_.starts_with(','));
    while (take(",")) result = applied(operation, std::move(result), united());
    expect(take_close());
    return result;
  }

  Expression atom() {
    word_ = rest_;
    if (take("~")) return call_of({.of_one = complement_of});
    if (take_word("lcf-graph|lcf")) return take(":"), lcf_code(true);
    if (rest_.starts_with('[') && rest_.find_first_not_of("0123456789,;+-", 1) == rest_.find(']'))
      return lcf_code(false);
    take("graphdata");
    if (take_open()) {
      Expression result = united();
      expect(take_close());
      return result;
    }
    const std::string_view word = name_here();
    for (const GraphOperation& operation : graph_operations()) {
      const std::size_t length = length_spelled(rest_, operation.spellings);
      const bool stands_out = length > 2 || starts_with_any(rest_.substr(length), "([-");  // L(G) and co-claw
      if (length > word.size() && stands_out && take_word(operation.spellings)) return call_of(operation);
    }
    expect(!word.empty());
    Expression result = name_with_numbers(word);
    expect(result.name != nullptr || word.size() > 2 || !result.numbers.empty());
    if (!rest_.starts_with("(f") || !digit_at(2)) return result;
    result = above(std::move(result), Kind::kAlias);  // Dyck(F32), with its name in Foster's census
    result.operands.push_back(atom());
    return result;
  }

  std::string_view rest_;
  std::string_view word_;
  int depth_ = 0;
};

}  // namespace

std::optional<Expression> parse_expression(std::string_view text, std::string* unknown) {
  const std::string expression = as_expression(text);
  ExpressionParser parser(expression);
  try {
    return parser.whole();
  } catch (const ExpressionParser::Mismatch&) {
    if (unknown != nullptr) *unknown = parser.latest_word();
    return std::nullopt;
  }
}

}  // namespace uncross
