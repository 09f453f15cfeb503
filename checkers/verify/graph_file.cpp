#include "graph_file.hpp"

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <sstream>

namespace verify {
namespace {

using Words = std::vector<std::string>;

// The spelling of a name in a proof.
std::string escaped(const std::string& name) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string result;
  for (const unsigned char c : name) {
    result += c > ' ' && c <= '~' && c != '%' ? std::string(1, static_cast<char>(c))
                                              : std::string{'%', kHex[c / 16], kHex[c % 16]};
  }
  return result;
}

NamedGraph parse_graph6(std::string_view text) {
  if (text.starts_with(">>graph6<<")) text.remove_prefix(10);
  const auto sextet = [&](std::size_t i) {
    if (i >= text.size() || text[i] < '?' || text[i] > '~') throw std::invalid_argument("this is not valid graph6");
    return text[i] - '?';
  };
  const bool small = sextet(0) < 63;
  const int n = small ? sextet(0) : sextet(1) << 12 | sextet(2) << 6 | sextet(3);
  NamedGraph graph{{}, n};
  std::size_t bit = small ? 6 : 24;
  for (int v = 1; v < n; ++v) {
    for (int u = 0; u < v; ++u, ++bit) {
      if ((sextet(bit / 6) >> (5 - bit % 6) & 1) != 0)
        graph.edges.emplace_back(std::to_string(u), std::to_string(v), "1");
    }
  }
  if ((bit + 5) / 6 != text.size()) throw std::invalid_argument("this is not valid graph6");
  return graph;
}

// As opposed to a piece of some other notation: an arrow, a bracket, a quoted string or the head of a list.
bool is_name(const std::string& word) {
  const auto is_letter = [](unsigned char c) { return std::isalnum(c) != 0 || c >= 0x80; };
  const auto has = [&](const char* part) { return word.find(part) != std::string::npos; };
  const auto is_balanced = [&](char open, char close) {
    return std::count(word.begin(), word.end(), open) == std::count(word.begin(), word.end(), close);
  };
  const bool has_arrow = has("--") || has("->") || has("<-") || has("=>") || has("\u2190") || has("\u2192") ||
                         has("\u2194") || word == "\u2013" || word == "\u2014";
  return std::any_of(word.begin(), word.end(), is_letter) && !has_arrow && word.find_first_of("\"'([{<") != 0 &&
         word.find_first_of(std::string(";|\0", 3)) == std::string::npos && !word.ends_with(':') &&
         is_balanced('(', ')') && is_balanced('[', ']') && is_balanced('{', '}');
}

bool is_weight(const std::string& word) {
  char* end = nullptr;
  static_cast<void>(std::strtod(word.c_str(), &end));
  return end == word.data() + word.size();
}

// Without a comment, or the {} that networkx writes for no attributes.
Words words_of(std::string line) {
  std::replace(line.begin(), line.end(), ',', ' ');
  std::istringstream stream(line);
  Words words(std::istream_iterator<std::string>(stream), {});
  if (!words.empty() && (words[0][0] == '#' || words[0][0] == '%')) words.clear();
  if (words.size() > 2)
    words.erase(std::find_if(words.begin() + 2, words.end(), [](const auto& word) { return word[0] == '#'; }),
                words.end());
  if (words.size() == 3 && words[2] == "{}") words.pop_back();
  return words;
}

}  // namespace

NamedGraph read_graph_file(std::istream& file) {
  const std::string advice = R"(; "uncross convert FILE --to graph6", or "--to edgelist", writes these forms)";
  const auto refuse = [&](int line) {
    throw std::invalid_argument("line " + std::to_string(line) + " is neither graph6 nor \"u v [weight]\"" + advice);
  };
  NamedGraph graph;
  std::vector<std::pair<int, std::string>> lone_words;
  int number = 0;
  for (std::string line; std::getline(file, line);) {
    if (++number == 1 && line.starts_with("\xEF\xBB\xBF")) line.erase(0, 3);
    if (const std::size_t end = line.find('\r'); end != std::string::npos && end + 1 < line.size()) refuse(number);
    const Words words = words_of(line);
    if (words.size() == 1) lone_words.emplace_back(number, words[0]);
    if (words.size() < 2) continue;
    std::string weight = words.size() == 3 ? words[2] : "1";
    if (words.size() > 3 || !is_name(words[0]) || !is_name(words[1]) || !is_weight(weight)) refuse(number);
    if (weight.ends_with(".0")) weight.resize(weight.size() - 2);
    graph.edges.emplace_back(escaped(words[0]), escaped(words[1]), weight);
  }
  if (graph.edges.empty() && lone_words.size() == 1) return parse_graph6(lone_words[0].second);
  if (graph.edges.empty()) throw std::invalid_argument("this is neither one graph in graph6 nor a list of edges");
  for (const auto& [line, word] : lone_words) {
    if (!is_name(word)) refuse(line);
    graph.lone_vertices.insert(escaped(word));
  }
  return graph;
}

}  // namespace verify
