#include "same_graph.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <set>
#include <sstream>
#include <tuple>

namespace verify {
namespace {

using NamedEdge = std::tuple<std::string, std::string, std::string>;  // ends and weight

struct NamedGraph {
  std::vector<NamedEdge> edges;
  std::optional<int> vertices;  // an edge list need not tell
};

std::vector<NamedEdge> sorted(std::vector<NamedEdge> edges, bool directed) {
  for (auto& [u, v, weight] : edges) {
    if (!directed && v < u) std::swap(u, v);
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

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

NamedGraph parse(std::istream& file, bool with_weights) {
  NamedGraph graph;
  std::vector<std::string> lone_words;
  int number = 0;
  for (std::string line; std::getline(file, line);) {
    if (++number == 1 && line.starts_with("\xEF\xBB\xBF")) line.erase(0, 3);
    std::replace(line.begin(), line.end(), ',', ' ');
    std::istringstream stream(line);
    const std::vector<std::string> words(std::istream_iterator<std::string>(stream), {});
    if (words.empty() || words[0][0] == '#' || words[0][0] == '%') continue;
    if (words.size() > 3 || line.find('\0') != std::string::npos) {
      throw std::invalid_argument("line " + std::to_string(number) + " is neither graph6 nor \"u v [weight]\"");
    }
    if (words.size() == 1) {
      lone_words.push_back(words[0]);
      continue;
    }
    std::string weight = with_weights && words.size() == 3 ? words[2] : "1";
    if (weight.ends_with(".0")) weight.resize(weight.size() - 2);
    graph.edges.emplace_back(escaped(words[0]), escaped(words[1]), weight);
  }
  return graph.edges.empty() && lone_words.size() == 1 ? parse_graph6(lone_words[0]) : graph;
}

template <class Name>
std::vector<NamedEdge> named_edges(const Graph& graph, Name name) {
  std::vector<NamedEdge> edges;
  for (const auto& [u, v, weight] : graph.edges) {
    edges.emplace_back(name(u), name(v), weight == kInfinite ? "inf" : std::to_string(weight));
  }
  return edges;
}

}  // namespace

void require_same_graph(const Statement& statement, std::istream& file) {
  if (statement.variant.name == "simultaneous" || statement.variant.name.starts_with("hypergraph"))
    throw std::invalid_argument("--graph cannot describe the input of the variant " + statement.variant.name);
  const Graph& graph = statement.graph;
  const std::vector<std::string>& names = statement.names;
  NamedGraph given = parse(file, is_weighted(graph));
  const bool directed = statement.variant.name == "bimodal";
  given.edges = sorted(std::move(given.edges), directed);
  const auto matches = [&](auto name) { return given.edges == sorted(named_edges(graph, name), directed); };
  // Two vertices of one name would let a graph pass for one in which they are merged.
  const bool has_names = !names.empty() && std::set(names.begin(), names.end()).size() == names.size();
  const bool same_edges =
      (has_names && matches([&](int v) { return names[v]; })) || matches([](int v) { return std::to_string(v); });
  require(same_edges && given.vertices.value_or(graph.vertices) == graph.vertices, "the proof is about another graph");
}

}  // namespace verify
