// Formats in which vertices are numbers: graph6, sparse6 and DIMACS.
#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "formats/input_graph.hpp"
#include "formats/writers/writers.hpp"

namespace uncross {
namespace {

class SixBits {
 public:
  explicit SixBits(int order) {
    constexpr int kMostInThree = 258047;
    if (order > 62) put(~0, order > kMostInThree ? 12 : 6);
    put(order, order <= 62 ? 6 : 18 * (order > kMostInThree ? 2 : 1));
  }

  void put(std::int64_t value, int width) {
    while (width-- > 0) {
      if (free_ == 0) text_.push_back('?');
      free_ = (free_ + 5) % 6;
      text_.back() = static_cast<char>(text_.back() + ((value >> width & 1) << free_));
    }
  }
  [[nodiscard]] int free() const { return free_; }
  [[nodiscard]] std::string line() const { return text_ + "\n"; }

 private:
  std::string text_;
  int free_ = 0;  // bits of the last character
};

// Each as its higher end and its lower one, sorted.
std::vector<std::pair<VertexId, VertexId>> sorted_pairs(const Document& document) {
  if (document.has_weights()) throw InputError("graph6 and sparse6 hold no weights");
  std::vector<std::pair<VertexId, VertexId>> pairs;
  for (const Edge& edge : document.graph.edges) pairs.emplace_back(std::max(edge.u, edge.v), std::min(edge.u, edge.v));
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

}  // namespace

std::string as_graph6(const Document& document) {
  constexpr int kMostVertices = 50'000;
  if (document.graph.vertices > kMostVertices)
    throw InputError(fmt::format("graph6 is written for up to {} vertices; use sparse6", kMostVertices));
  const auto pairs = sorted_pairs(document);
  SixBits bits(document.graph.vertices);
  auto next = pairs.begin();
  for (VertexId v = 1; v < document.graph.vertices; ++v) {
    for (VertexId u = 0; u < v; ++u) {
      const bool is_edge = next != pairs.end() && *next == std::pair(v, u);
      bits.put(is_edge ? 1 : 0, 1);
      if (is_edge) ++next;
    }
  }
  if (next != pairs.end()) throw InputError("graph6 holds no loops or parallel edges; use sparse6, or add --simple");
  return bits.line();
}

std::string as_sparse6(const Document& document) {
  const int order = document.graph.vertices;
  const auto width = static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(order - 1, 0))));
  SixBits bits(order);
  VertexId current = 0;
  for (const auto& [v, u] : sorted_pairs(document)) {
    if (v > current + 1) bits.put(1 << width | v, width + 1);
    bits.put((v == current + 1 ? 1 << width : 0) | u, width + 1);
    current = v;
  }
  // Padding with ones alone would here read as a loop at the last vertex.
  if (order == 1 << width && current == order - 2 && bits.free() > width) bits.put(0, 1);
  bits.put(~0, bits.free());
  return ":" + bits.line();
}

std::string as_dimacs(const Document& document) {
  std::string text = fmt::format("p edge {} {}\n", document.graph.vertices, document.graph.edge_count());
  const bool has_weights = document.has_weights();
  for (const Edge& edge : document.graph.edges)
    text += fmt::format("e {} {}{}\n", edge.u + 1, edge.v + 1, has_weights ? " " + weight_text(edge) : "");
  return text;
}

}  // namespace uncross
