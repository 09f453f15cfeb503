// The graph6, sparse6 and digraph6 formats of nauty.
#include <fmt/core.h>

#include <bit>

#include "formats/builder.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"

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

std::string_view without_header(std::string_view code) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) take_prefix(code, header);
  return code;
}

// Python doubles each backslash, and networkx ends the code with a line break.
std::string unescaped_code(std::string_view text) {
  std::string code;
  while (!text.empty() && text != "\\n") {
    code += text[0];
    text.remove_prefix(text.starts_with("\\\\") ? 2 : 1);
  }
  return code;
}

// Whether the backslashes within quotes are escaped shows by the length, except in sparse6.
Graph decoded_in_quotes(std::string_view code, bool is_bytes) {
  const std::string unescaped = unescaped_code(code);
  if (is_bytes || unescaped == code) return decoded_graph6(unescaped);
  if (code.starts_with(':'))
    throw InputError("the backslashes of this sparse6 string may be doubled; give it without quotes");
  return is_graph6(code) ? decoded_graph6(code) : decoded_graph6(unescaped);
}

}  // namespace

Graph decoded_graph6(std::string_view code) {
  if (code.starts_with('&')) return parse_digraph6(Bits(code.substr(1)));
  if (code.starts_with(';')) throw InputError("incremental sparse6 is not supported");
  return code.starts_with(':') ? parse_sparse6(Bits(code.substr(1))) : parse_graph6(Bits(code));
}

bool is_graph6(std::string_view code) {
  try {
    return decoded_graph6(without_header(code)).vertices >= 0;
  } catch (const InputError&) {
    return false;
  }
}

std::string_view without_quotes(std::string_view line) {
  std::string_view inner = line.substr(line.starts_with('b') ? 1 : 0);
  if (inner.ends_with(',')) inner.remove_suffix(1);
  const bool is_quoted = inner.size() > 2 && (inner[0] == '\'' || inner[0] == '"') && inner.back() == inner[0];
  return is_quoted ? inner.substr(1, inner.size() - 2) : line;
}

InputGraph graph6_input(std::string_view line, const ReadOptions& options) {
  const std::string_view bare = without_quotes(line);
  const std::string_view code = without_header(bare);
  InputGraph input =
      numbered(bare.size() < line.size() ? decoded_in_quotes(code, line[0] == 'b') : decoded_graph6(code), options);
  input.format = code.starts_with(':') ? "sparse6" : "graph6";
  if (code.starts_with('&')) {
    input.format = "digraph6";
    input.directions = Directions::kDeclared;
  }
  return input;
}

void read_graph6(Source& source, const ReadOptions& options, const GraphSink& sink) {
  while (const auto next = source.next_line()) {
    std::string_view line = trimmed(*next);
    take_prefix(line, "\xEF\xBB\xBF");
    if (without_header(line).empty() || line.starts_with('#')) continue;
    if (!deliver(sink, [&] { return at_line(source.line_number(), [&] { return graph6_input(line, options); }); }))
      return;
  }
}

}  // namespace uncross
