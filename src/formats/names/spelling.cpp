#include "formats/names/spelling.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "base/size.hpp"
#include "base/text.hpp"
#include "formats/names/catalogue.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/unicode.hpp"

namespace uncross {
namespace {

// clang-format off
constexpr auto kSigns = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"×", "x"}, {"□", "x"}, {"◻", "x"}, {"☐", "x"}, {"\\times", "x"}, {"\\square", "x"}, {"\\Box", "x"}, {" box ", "x"},
    {"∨", "+"}, {"∇", "+"}, {"\\vee", "+"}, {" join ", "+"},
    {"∪", "|"}, {"⊔", "|"}, {"\\cup", "|"}, {"\\sqcup", "|"}, {" union ", "|"}, {" U ", "|"}, {" u ", "|"},
    {"⊗", "*"}, {"\\otimes", "*"}, {"⊠", "#"}, {"\\boxtimes", "#"},
    {"\\setminus", "-"}, {"\\,", " "}, {"\\", ""}, {"$", ""}, {"'", ""}, {"’", ""}, {"\"", ""}, {"{", "("}, {"}", ")"},
    {"**", "^"}, {"*", "?"}, {"#", "?"}, {"|", "?"}, {"networkx.", ""}, {"nx.", ""}, {"graphs.", ""}});
// clang-format on

bool starts_with_superscript(std::string_view text) {
  const char32_t c = take_character(text);
  return c == U'¹' || c == U'²' || c == U'³' || (c >= U'⁰' && c <= U'⁹');
}

std::string with_plain_signs(std::string_view text) {
  std::string result;
  for (bool is_raised = false; !text.empty();) {
    const bool was_raised = std::exchange(is_raised, starts_with_superscript(text));
    if (is_raised && !was_raised) result += '^';
    const auto* sign = std::ranges::find_if(kSigns, [&](const auto& entry) { return text.starts_with(entry.first); });
    if (sign != kSigns.end()) {
      result += sign->second;
      text.remove_prefix(sign->first.size());
    } else {
      const std::string_view before = text;
      take_character(text);
      result += before.substr(0, before.size() - text.size());
    }
  }
  return result;
}

std::string letters_of(std::string_view text) {
  std::string letters = as_expression(text);
  std::erase_if(letters, [](char c) { return !is_letter(c); });
  if (letters.size() > 5 && letters.ends_with("graph")) letters.resize(letters.size() - 5);
  return letters;
}

// A slip adds, drops or changes a letter, or swaps two.
int slips_between(std::string_view a, std::string_view b) {
  std::vector<std::vector<int>> cost(a.size() + 1, std::vector<int>(b.size() + 1));
  std::iota(cost[0].begin(), cost[0].end(), 0);
  for (int i = 1; i <= size_of(a); ++i) {
    cost[i][0] = i;
    for (int j = 1; j <= size_of(b); ++j) {
      cost[i][j] = std::min({cost[i - 1][j], cost[i][j - 1], cost[i - 1][j - 1] - (a[i - 1] == b[j - 1] ? 1 : 0)}) + 1;
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[a.size()][b.size()];
}

int slips_to(std::string_view letters, std::string_view spellings) {
  constexpr std::size_t kShortest = 4;
  int least = size_of(letters) + size_of(spellings);
  for (const std::string_view spelling : pieces(spellings, "|")) {
    const std::string known = letters_of(spelling);
    if (known.size() < kShortest) continue;
    const bool is_part = known.find(letters) != std::string::npos || letters.starts_with(known);
    least = std::min({least, slips_between(letters, known), is_part && letters.size() >= kShortest ? 1 : least});
  }
  return least;
}

std::string as_suggestion(const GraphName& name) {
  constexpr std::array kNumbers{"", "(n)", "(n,k)", "(a,b,c)"};
  const std::vector<std::string_view> all = pieces(name.spellings, "|");
  return std::string(*std::ranges::find_if(all, [&](auto word) { return word.size() > 2 || word == all.back(); })) +
         kNumbers[name.least];
}

}  // namespace

std::string as_expression(std::string_view text) {
  const std::string plain = plainly_spelled(with_plain_signs(trimmed(text)));
  std::string result;
  bool has_gap = false;
  for (const char c : std::string_view(plain).substr(plain.starts_with("the ") ? 4 : 0)) {
    const bool had_gap = std::exchange(has_gap, c == '_' || is_space(c));
    if (had_gap && is_digit(c) && !result.empty() && is_digit(result.back())) result += ',';  // K_3_3 is not K33
    if (!has_gap) result += c;
  }
  return result;
}

std::size_t length_spelled(std::string_view expression, std::string_view spellings) {
  std::size_t longest = 0;
  for (const std::string_view spelling : pieces(spellings, "|")) {
    std::size_t at = 0;
    const bool matches = std::ranges::all_of(lower_case(spelling), [&](char c) {
      const bool is_hyphen = c == '-';
      if (at == expression.size()) return false;
      if (expression[at] != c) return is_hyphen;
      return ++at > 0;
    });
    const bool cuts_number =
        matches && at < expression.size() && is_digit(expression[at - 1]) && is_digit(expression[at]);
    if (matches && !cuts_number) longest = std::max(longest, at);
  }
  return longest;
}

std::vector<std::string> names_near(std::string_view text, int most_slips) {
  constexpr std::size_t kLongest = 60;
  constexpr std::size_t kEnough = 3;
  const std::string letters = letters_of(text.substr(0, kLongest));
  std::vector<std::pair<int, std::string>> found;
  for (const GraphName& name : graph_names())
    found.emplace_back(slips_to(letters, name.spellings), as_suggestion(name));
  for (const GraphOperation& operation : graph_operations()) {
    found.emplace_back(slips_to(letters, operation.spellings), std::string(pieces(operation.spellings, "|")[0]) +
                                                                   (operation.of_one != nullptr ? "(G)" : "(G,H)"));
  }
  std::ranges::stable_sort(found, {}, [](const auto& entry) { return entry.first; });
  std::vector<std::string> names;
  for (const auto& [slips, name] : found) {
    if (slips <= std::min(most_slips, found[0].first + 1) && names.size() < kEnough) names.push_back(name);
  }
  return names;
}

}  // namespace uncross
