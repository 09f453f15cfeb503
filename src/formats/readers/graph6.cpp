// The graph6, sparse6 and digraph6 formats of nauty.
#include <fmt/core.h>

#include <bit>

#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

constexpr char kZeroCharacter = '?';

// Each character holds six bits.
class Bits {
 public:
  explicit Bits(std::string_view text)
      : text_(text), ones_from_(static_cast<std::int64_t>(text.find_last_not_of('~') + 1)) {
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (text[i] < kZeroCharacter || text[i] > '~') {
        throw InputError(fmt::format("graph6 and sparse6 cannot hold what starts at {}", quote(text.substr(i))));
      }
    }
  }

  [[nodiscard]] std::int64_t left() const { return 6 * static_cast<std::int64_t>(text_.size()) - position_; }
  // Ignores the rest of the current character.
  [[nodiscard]] bool only_ones_left() const { return position_ / 6 + 1 >= ones_from_ && text_.ends_with('~'); }
  // Requires count <= left().
  std::int64_t take(int count) {
    std::int64_t value = 0;
    for (; count > 0; --count, ++position_)
      value = 2 * value + ((text_[position_ / 6] - kZeroCharacter) >> (5 - position_ % 6) & 1);
    return value;
  }

  int take_order() {
    const int marks = text_.starts_with("~~") ? 2 : static_cast<int>(text_.starts_with('~'));
    const int bits = marks == 0 ? 6 : 18 * marks;
    position_ = 6 * marks;
    if (left() < bits) throw InputError("the number of vertices is cut off");
    const std::int64_t order = take(bits);
    if (order > kMaxInputSize) throw InputError(fmt::format("there are more than {} vertices", kMaxInputSize));
    return static_cast<int>(order);
  }

 private:
  std::string_view text_;
  std::int64_t ones_from_;
  std::int64_t position_ = 0;
};

void add_edge(Graph& graph, VertexId u, VertexId v) {
  if (graph.edge_count() == kMaxInputSize) throw InputError(fmt::format("there are more than {} edges", kMaxInputSize));
  graph.edges.push_back({u, v});
}

void require_length(const Bits& bits, int vertices, std::int64_t pairs) {
  if (const std::int64_t needed = (pairs + 5) / 6; needed != bits.left() / 6) {
    throw InputError(fmt::format("the graph6 string is {}: {} vertices need {} characters after the size, not {}",
                                 needed > bits.left() / 6 ? "cut off" : "too long", vertices, needed, bits.left() / 6));
  }
}

Graph parse_digraph6(Bits bits) {
  Graph graph{.vertices = bits.take_order(), .edges = {}};
  require_length(bits, graph.vertices, std::int64_t{graph.vertices} * graph.vertices);
  for (VertexId u = 0; u < graph.vertices; ++u) {
    for (VertexId v = 0; v < graph.vertices; ++v) {
      if (bits.take(1) != 0) add_edge(graph, u, v);
    }
  }
  return graph;
}

Graph parse_graph6(Bits bits) {
  Graph graph{.vertices = bits.take_order(), .edges = {}};
  require_length(bits, graph.vertices, std::int64_t{graph.vertices} * (graph.vertices - 1) / 2);
  for (VertexId v = 1; v < graph.vertices; ++v) {
    for (VertexId u = 0; u < v; ++u) {
      if (bits.take(1) != 0) add_edge(graph, u, v);
    }
  }
  if (bits.take(static_cast<int>(bits.left())) != 0)
    throw InputError("the graph6 string has bits set after its last vertex");
  return graph;
}

Graph parse_sparse6(Bits bits) {
  Graph graph{.vertices = bits.take_order(), .edges = {}};
  const int width =
      graph.vertices <= 1 ? 0 : static_cast<int>(std::bit_width(static_cast<unsigned>(graph.vertices - 1)));
  for (std::int64_t v = 0; bits.left() > 0;) {
    // Padding fills the last character. Some writers add whole characters of ones.
    const bool may_be_padding = bits.left() < 6 || bits.only_ones_left();
    if (bits.left() <= width) {
      if (may_be_padding) break;
      throw InputError("the sparse6 string is cut off");
    }
    v += bits.take(1);
    const std::int64_t x = bits.take(width);
    if (v >= graph.vertices || x >= graph.vertices) {
      if (may_be_padding) break;
      throw InputError("the sparse6 string names a vertex beyond its size");
    }
    if (x > v) {
      v = x;
    } else {
      add_edge(graph, static_cast<VertexId>(x), static_cast<VertexId>(v));
    }
  }
  return graph;
}

Graph parse(std::string_view line) {
  if (line.starts_with('&')) return parse_digraph6(Bits(line.substr(1)));
  if (line.starts_with(';')) throw InputError("incremental sparse6 is not supported");
  return line.starts_with(':') ? parse_sparse6(Bits(line.substr(1))) : parse_graph6(Bits(line));
}

}  // namespace

void read_graph6(Source& source, const ReadOptions& options, const GraphSink& sink) {
  while (const auto next = source.next_line()) {
    std::string_view line = trimmed(*next);
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
      if (line.starts_with(header)) line.remove_prefix(header.size());
    }
    if (line.empty() || line.starts_with('#')) continue;
    const auto read = [&] {
      InputGraph input = numbered(parse(line), options);
      if (line.starts_with('&')) input.directions = Directions::kDeclared;
      return input;
    };
    if (!deliver(sink, [&] { return at_line(source.line_number(), read); })) return;
  }
}

}  // namespace uncross
