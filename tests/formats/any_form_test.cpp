// A random graph, in any form and saved in any way, is read as itself or refused.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>

#include "base/rng.hpp"
#include "support/reading.hpp"

namespace uncross::test::any_form {
namespace {

struct Sample {
  std::vector<std::string> names;
  std::vector<std::pair<int, int>> pairs;
  bool is_numbered = false;  // from 0
  bool has_plain_names = true;

  [[nodiscard]] bool joins(int u, int v) const {
    return std::ranges::count(pairs, std::pair(u, v)) + std::ranges::count(pairs, std::pair(v, u)) > 0;
  }
  [[nodiscard]] std::string edges() const {
    std::vector<std::string> all;
    for (const auto& [u, v] : pairs) all.push_back(std::min(names[u], names[v]) + "-" + std::max(names[u], names[v]));
    std::ranges::sort(all);
    return fmt::to_string(fmt::join(all, " "));
  }
};

template <class List>
auto any_of(const List& list, Rng& rng) {
  return list[rng.below(static_cast<int>(list.size()))];
}

// Simple, and without isolated vertices, so that every form can hold it.
Sample random_sample(Rng& rng) {
  const std::vector<std::string> words{"Ash", "Birch", "Cedar", "Dogwood", "Elm",
                                       "Fir", "Gum",   "Hazel", "Ilex",    "Juniper"};
  const std::vector<std::string> odd{"C#", "New York", "#7", "é", "x-ray", "50%", "source", "target", "O'Neil", "a.b"};
  Sample sample;
  const int style = rng.below(7);
  const int vertices = 4 + rng.below(7);
  for (int v = 0; v < vertices; ++v) {
    const std::array names{std::to_string(v),
                           std::to_string(v),
                           std::to_string(v + 1),
                           fmt::format("v{}", v),
                           std::string(1, static_cast<char>('a' + v)),
                           words[v],
                           odd[v]};
    sample.names.push_back(names[style]);
  }
  sample.is_numbered = style < 2;
  sample.has_plain_names = style < 6;
  const int sparseness = 1 + rng.below(5);
  for (int v = 1; v < vertices; ++v) {
    const int parent = rng.below(v);
    for (int u = 0; u < v; ++u) {
      if (u == parent || rng.below(sparseness) == 0)
        sample.pairs.push_back(rng.below(4) == 0 ? std::pair(v, u) : std::pair(u, v));
    }
  }
  if (rng.below(2) == 0) std::ranges::sort(sample.pairs);
  return sample;
}

// In `row`, {0} and {1} are the ends, {2} counts from 1, {3} is a small number, and {4} is the separator.
struct Form {
  const char* before;
  const char* row;
  const char* between;
  const char* after;
  bool takes_any_name = false;
};

// clang-format off
const std::vector<Form> kEdgeForms{
    {"", "{0}{4}{1}", "\n", "\n"}, {"", "{0},{1}", "\n", "\n", true}, {"", "{0}{4}{1}{4}{3}", "\n", "\n"},
    {"", R"("{0}"{4}"{1}")", "\n", "\n", true}, {"", "{0}{4}{1} # seen", "\n", "\n"}, {"", "{0} {1};", "\n", "\n"},
    {"source{4}target\n", "{0}{4}{1}", "\n", "\n"}, {"source,target\n", "{0},{1}", "\n", "\n", true},
    {"Town{4}Neighbour\n", "{0}{4}{1}", "\n", "\n"}, {"Town{4}Neighbour{4}km\n", "{0}{4}{1}{4}{3}", "\n", "\n"},
    {"id{4}weight{4}to{4}from\n", "{2}{4}{3}{4}{1}{4}{0}", "\n", "\n"}, {",V1,V2\n", "{2},{0},{1}", "\n", "\n", true},
    {"\"from\" \"to\"\n", "\"{2}\" {0} {1}", "\n", "\n"}, {"who,whom,start,end\n", "{0},{1},19{3}0,20{3}0", "\n", "\n", true},
    {"from,to,note\n", "{0},{1},\"x,y\n1,2\"", "\n", "\n", true}, {"| x | y |\n|---|---|\n", "| {0} | {1} |", "\n", "\n", true},
    {"", "{0} {1} {{'weight': {3}}}", "\n", "\n"},
    {"[", "('{0}', '{1}')", ", ", "]\n"}, {"[", "({0}, {1}, None)", ",\n ", "]\n"}, {"", "[{0}, {1}]", ",\n", "\n"},
    {"", "({0}, {1})", "\n", "\n"}, {"g := [ ", "[ {0}, {1} ]", ", ", " ];\n"}, {"{{", "{{{0}, {1}}}", ", ", "}}\n"},
    {"Graph[{{", R"("{0}" <-> "{1}")", ",\n", "}}]\n", true},
    {"", "{0} -> {1}", "\n", "\n", true}, {"", "{0}--{1};", "\n", "\n"}, {"", "{0}-{1}", "\n", "\n"}, {"", "{0}-{1}", ", ", "\n"},
    {"flowchart LR\n", "  {0} --- {1}", "\n", "\n"}, {"graph {{\n", R"("{0}" -- "{1}")", "\n", "\n}}\n", true},
    {"[", R"({{"source": "{0}", "target": "{1}"}})", ",\n", "]\n", true}, {"", R"({{"u": "{0}", "v": "{1}"}})", "\n", "\n", true},
    {"{{\"edges\": [", R"(["{0}", "{1}", {3}])", ", ", "]}}\n", true}};

// Here {0} is a vertex, {1} its neighbours or its row of the matrix, and {2} their number.
struct ListForm {
  Form form;
  const char* item;
  const char* between;
  bool lists_both_ends = true;
  bool is_matrix = false;
  bool needs_numbers = false;
};

const std::vector<ListForm> kListForms{
    {{"", "{0}: {1}", "\n", "\n"}, "{}", " "}, {{"", "{0} {1}", "\n", "\n"}, "{}", " "}, {{"", "{0} {1}", "\n", "\n"}, "{}", " ", false},
    {{"", "{0} : {1};", "\n", "\n"}, "{}", " "}, {{"", "{0} -> {1}", "\n", "\n"}, "{}", " -> "},
    {{"{{", "'{0}': [{1}]", ",\n ", "}}\n"}, "'{}'", ", "}, {{"{{", "{0}: {{{1}}}", ", ", "}}\n"}, "{}: {{}}", ", ", false},
    {{"{{", "\"{0}\": [{1}]", ", ", "}}\n", true}, "\"{}\"", ", "}, {{"", "{0} {2}\n{1}", "", ""}, "{} {{}}\n", "", false},
    {{"", "# {0}\n{1}", "", ""}, "{}\n", "", false}, {{"[", "[{1}]", ", ", "]\n"}, "{}", ", ", true, false, true},
    {{"", "{1}", "\n", "\n"}, "", " ", true, true, true}, {{"", "{1}", "\n", "\n"}, "", ",", true, true, true},
    {{"[", "[{1}]", "\n ", "]\n"}, "", " ", true, true, true}, {{"", "[{1}]", "\n", "\n"}, "", " ", true, true, true}};
// clang-format on

std::string assembled(const Form& form, const std::vector<std::string>& rows, const std::string& separator) {
  const auto filled = [&](const char* text) { return fmt::format(fmt::runtime(text), "", "", "", "", separator); };
  return filled(form.before) + fmt::to_string(fmt::join(rows, form.between)) + filled(form.after);
}

std::string as_edges(const Sample& sample, const Form& form, Rng& rng) {
  const std::string separator = any_of(std::array{" ", "  ", "\t", ",", ", ", ";", "|"}, rng);
  std::vector<std::string> rows;
  for (const auto& [u, v] : sample.pairs)
    rows.push_back(fmt::format(fmt::runtime(form.row), sample.names[u], sample.names[v], rows.size() + 1,
                               1 + rng.below(9), separator));
  return assembled(form, rows, separator);
}

std::string as_lists(const Sample& sample, const ListForm& list) {
  std::vector<std::string> rows;
  for (int u = 0; u < std::ssize(sample.names); ++u) {
    std::vector<std::string> items;
    for (int v = list.lists_both_ends ? 0 : u; v < std::ssize(sample.names); ++v) {
      if (list.is_matrix) items.emplace_back(sample.joins(u, v) ? "1" : "0");
      if (!list.is_matrix && sample.joins(u, v)) items.push_back(fmt::format(fmt::runtime(list.item), sample.names[v]));
    }
    rows.push_back(
        fmt::format(fmt::runtime(list.form.row), sample.names[u], fmt::join(items, list.between), items.size()));
  }
  return assembled(list.form, rows, "");
}

std::string saved_somehow(std::string text, const Sample& sample, Rng& rng) {
  const std::array<std::string, 7> titles{"# My graph\n",
                                          "My graph\n\n",
                                          "Friends\n",
                                          "Roads of 1990, by district\n",
                                          "Figure 2\n",
                                          fmt::format("{}\n", sample.names.size()),
                                          fmt::format("{} {}\n", sample.names.size(), sample.pairs.size())};
  if (rng.below(3) == 0) text = any_of(titles, rng) + text;
  const char* const end = any_of(std::array{"\n", "\n", "\r\n", "\r", " \n"}, rng);
  const bool has_blank_rows = rng.below(3) == 0;
  std::string saved = rng.below(4) == 0 ? "\xEF\xBB\xBF" : "";
  for (const char c : text) {
    saved += c == '\n' ? end : std::string_view(&c, 1);
    if (c == '\n' && has_blank_rows && rng.below(4) == 0) saved += end;
  }
  return saved;
}

TEST(AnyForm, GivesTheSameGraphOrARefusalWithItsCause) {
  constexpr int kTrials = 60;
  Rng rng(13);
  int read_rightly = 0;
  int tried = 0;
  const auto check = [&](const Sample& sample, const std::string& plain) {
    const std::string text = saved_somehow(plain, sample, rng);
    const std::string outcome = named_edges(text, {}, rng.below(2) == 0 ? ".txt" : "");
    const bool names_cause = outcome.find("line ") != std::string::npos || outcome.find(" --") != std::string::npos;
    EXPECT_TRUE(outcome == sample.edges() || (outcome.starts_with("error: ") && names_cause))
        << text << "\n=> " << outcome;
    read_rightly += outcome == sample.edges() ? 1 : 0;
    ++tried;
  };
  for (int trial = 0; trial < kTrials; ++trial) {
    const Sample sample = random_sample(rng);
    for (const Form& form : kEdgeForms) {
      if (sample.has_plain_names || form.takes_any_name) check(sample, as_edges(sample, form, rng));
    }
    for (const ListForm& list : kListForms) {
      if (list.needs_numbers ? sample.is_numbered : sample.has_plain_names || list.form.takes_any_name)
        check(sample, as_lists(sample, list));
    }
  }
  // Three in ten have a title, and some forms are ambiguous as they are.
  EXPECT_GT(read_rightly, 0.6 * tried);
}

}  // namespace
}  // namespace uncross::test::any_form
