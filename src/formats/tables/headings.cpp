#include "formats/tables/headings.hpp"

#include <algorithm>
#include <string>
#include <tuple>
#include <vector>

#include "base/size.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

using Strength = EndColumns::Strength;

constexpr int kMostHeadings = 100;

struct EndWords {
  std::string_view first;
  std::string_view second;
  Strength strength = Strength::kLikely;
  bool needs_stem = false;
};

// clang-format off
constexpr auto kEndWords = std::to_array<EndWords>({
    {"source", "target", Strength::kSure}, {"from", "to"}, {"src", "dst"}, {"src", "dest"}, {"source", "destination"},
    {"tail", "head"}, {"src", "tgt"}, {"src", "trg"}, {"src", "target"}, {"source", "dest"}, {"sources", "targets"},
    {"origin", "destination"}, {"origin", "dest"}, {"parent", "child"}, {"sender", "receiver"}, {"sender", "recipient"},
    {"caller", "callee"}, {"predecessor", "successor"}, {"subject", "object"}, {"citing", "cited"}, {"ego", "alter"},
    {"von", "nach"}, {"quelle", "ziel"}, {"origen", "destino"}, {"source", "cible"},
    {"1", "2", Strength::kWeak, true}, {"a", "b", Strength::kWeak, true}, {"x", "y", Strength::kWeak, true},
    {"i", "j", Strength::kWeak, true}, {"u", "v", Strength::kWeak}, {"start", "end", Strength::kWeak}});
// clang-format on

bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }

// In lower case: FromNodeId, from_node_id and "from node id" have the same.
std::vector<std::string> words_of(std::string_view heading) {
  constexpr std::size_t kLongest = 100;
  std::vector<std::string> words;
  char last = ' ';
  for (const char c : heading.substr(0, kLongest)) {
    const bool is_part = is_word_byte(c) && c != '_';
    const bool starts = last == ' ' || is_digit(c) != is_digit(last) || (is_upper(c) && !is_upper(last));
    if (is_part && starts) words.emplace_back();
    if (is_part) words.back() += lower_case({&c, 1});
    last = is_part ? c : ' ';
  }
  return words;
}

bool has_word(std::string_view text, std::initializer_list<std::string_view> wanted) {
  return std::ranges::any_of(words_of(text), [&](const std::string& word) { return is_one_of(word, wanted); });
}

// The letters that the two headings share, if they differ in just this pair of words, and otherwise -1.
int shared_stem(const std::vector<std::string>& a, const std::vector<std::string>& b, const EndWords& pair) {
  const auto [in_a, in_b] = std::ranges::mismatch(a, b);
  if (a.size() != b.size() || in_a == a.end() || *in_a != pair.first || *in_b != pair.second ||
      !std::equal(in_a + 1, a.end(), in_b + 1))
    return -1;
  int letters = -size_of(*in_a);
  for (const std::string& word : a) letters += size_of(word);
  return letters;
}

}  // namespace

std::optional<EndColumns> end_columns(Cells header) {
  std::vector<std::vector<std::string>> words;
  for (const std::string_view heading : header.first(std::min(size_of(header), kMostHeadings)))
    words.push_back(words_of(heading));
  std::optional<EndColumns> best;
  int best_rank = -1;
  for (const EndWords& pair : kEndWords) {
    for (int i = 0; i < size_of(words) * size_of(words); ++i) {
      const std::array columns{i / size_of(words), i % size_of(words)};
      const int stem = shared_stem(words[columns[0]], words[columns[1]], pair);
      if (stem < (pair.needs_stem ? 2 : 0) || (stem > 0 && names_an_attribute(header[columns[0]]))) continue;
      const bool is_of_vertices = has_word(header[columns[0]], {"node", "vertex", "id"});
      Strength strength = stem > 0 ? std::min(pair.strength, Strength::kLikely) : pair.strength;
      if (is_of_vertices) strength = Strength::kLikely;
      const int rank = 2 * static_cast<int>(strength) + (stem == 0 && strength != Strength::kWeak ? 1 : 0);
      if (rank > best_rank) std::tie(best, best_rank) = std::pair(EndColumns{columns, strength}, rank);
    }
  }
  return best;
}

bool names_an_index(std::string_view heading) {
  return heading.starts_with("Unnamed") ||
         is_one_of(heading, {"", "#", "id", "index", "idx", "no", "no.", "nr", "nr.", "row", "edge", "edge id",
                             "edge_id", "edgeid", "x", "...1"});
}

bool names_an_attribute(std::string_view heading) {
  return has_word(heading, {"weight", "w",    "cost", "value",    "capacity",  "length", "distance",
                            "count",  "type", "kind", "color",    "colour",    "time",   "date",
                            "year",   "lat",  "lon",  "latitude", "longitude", "port"});
}

bool speaks_of_graphs(std::string_view text) {
  return has_word(text, {"graph", "network", "edge", "edges", "edgelist", "links", "arcs", "nodes", "vertices", "list",
                         "table", "title", "data", "sheet", "export", "total", "example", "input"});
}

std::string form_of(std::string_view name) {
  std::string form;
  while (!name.empty()) {
    const std::string_view letters = take_while(name, is_letter);
    form += letters.size() == 1 ? (is_upper(letters[0]) ? "A" : "a") : letters;
    if (!take_while(name, is_digit).empty()) form += '0';
    form += take_while(name, [](char c) { return !is_letter(c) && !is_digit(c); });
  }
  return form;
}

}  // namespace uncross
