// What plantri and its relatives write: planar_code, multicode and plantri's text. Vertices count from 1.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "formats/readers/adjacency.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

// Lists of neighbours that each end in a zero. A first zero announces numbers of two bytes.
class CodeReader {
 public:
  CodeReader(Source& source, bool is_planar) : source_(source), is_planar_(is_planar) {
    const std::string_view start = source.start();
    if (!start.starts_with(">>") || !has(start.substr(0, 30), "<<")) return;
    const std::string_view header = source.next_bytes(start.find("<<") + 2);
    if (!has(header, is_planar ? "planar_code" : "multi_code"))
      throw InputError(fmt::format("the header {} is that of another format", quote(header)));
    if (has(header, " ")) is_big_endian_ = has(header, " be");
  }

  // Nullopt at the end. Throws InputError.
  std::optional<InputGraph> next(const ReadOptions& options) {
    const std::string_view first = source_.next_bytes(1);
    if (first.empty()) return std::nullopt;
    ++graphs_;
    is_wide_ = first[0] == 0;
    if (is_wide_ && !is_big_endian_) is_big_endian_ = fits_big_endian(source_.upcoming());
    const int vertices = is_wide_ ? number() : static_cast<unsigned char>(first[0]);
    if (vertices == 0) fail("it has no vertex");
    Builder builder(options);
    builder.add_numbered(vertices, 1);
    Adjacency entries;
    for (VertexId v = 0; v < vertices - (is_planar_ ? 0 : 1); ++v) {
      bool is_second_end = true;
      for (int w = number(); w != 0; w = number()) {
        if (w > vertices || (!is_planar_ && w <= v))
          fail(fmt::format("vertex {} cannot have the neighbour {}", v + 1, w));
        if (w == v + 1 && is_planar_ && !std::exchange(is_second_end, !is_second_end)) continue;
        entries.add(v, w - 1, "", 0);
      }
    }
    if (is_planar_ && !entries.is_symmetric()) fail("some edge is not listed at both its ends");
    InputGraph result = entries.finish(builder);
    result.directions = Directions::kNone;
    return result;
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(
        fmt::format("graph {} is not valid {}: {}", graphs_, is_planar_ ? "planar_code" : "multicode", cause));
  }

  // Programs differ in the order of bytes that they use when the header names none. In the wrong one, some neighbour
  // is beyond the last vertex, or the lists run out.
  [[nodiscard]] bool fits_big_endian(std::string_view bytes) const {
    const auto at = [&](std::size_t i) {
      return static_cast<unsigned char>(bytes[i]) << 8 | static_cast<unsigned char>(bytes[i + 1]);
    };
    if (bytes.size() < 2) return true;
    int lists = at(0) - (is_planar_ ? 0 : 1);
    for (std::size_t i = 2; lists > 0 && i + 1 < bytes.size() && at(i) <= at(0); i += 2) lists -= at(i) == 0 ? 1 : 0;
    return lists == 0;
  }

  int number() {
    const std::string_view bytes = source_.next_bytes(is_wide_ ? 2 : 1);
    if (bytes.size() < (is_wide_ ? 2U : 1U)) fail("it is cut off");
    const auto byte = [&](int index) { return static_cast<unsigned char>(bytes[index]); };
    if (!is_wide_) return byte(0);
    return *is_big_endian_ ? byte(0) << 8 | byte(1) : byte(1) << 8 | byte(0);
  }

  Source& source_;
  bool is_planar_;
  std::optional<bool> is_big_endian_;
  bool is_wide_ = false;
  std::int64_t graphs_ = 0;
};

void read_code(Source& source, bool is_planar, const ReadOptions& options, const GraphSink& sink) {
  CodeReader reader(source, is_planar);
  while (std::optional<InputGraph> graph = reader.next(options)) {
    if (!sink(std::move(*graph))) return;
  }
}

// Such as "4 bcd,adc,abd,acb". The letters go on through ASCII.
InputGraph graph_of_letters(std::string_view line, const ReadOptions& options) {
  constexpr int kMostLetters = 255 - 'a';
  const int vertices = whole_number(take_while(line, is_digit), "the number of vertices", 1, kMostLetters);
  if (!take_prefix(line, " ") || std::ranges::count(line, ',') != vertices - 1)
    throw InputError(fmt::format("expected {} lists of letters with commas between them", vertices));
  Builder builder(options);
  for (VertexId v = 0; v < vertices; ++v)
    builder.vertex(v < 26 ? std::string(1, static_cast<char>('a' + v)) : std::to_string(v + 1));
  Adjacency entries;
  VertexId v = 0;
  bool is_second_end = true;
  for (const unsigned char letter : line) {
    if (letter != ',' && (letter < 'a' || letter >= 'a' + vertices))
      throw InputError(fmt::format("vertex {} has a neighbour beyond the {} vertices", v + 1, vertices));
    if (letter == ',') ++v;
    if (letter == ',' || (letter - 'a' == v && !std::exchange(is_second_end, !is_second_end))) continue;
    entries.add(v, letter - 'a', "", 0);
  }
  if (!entries.is_symmetric()) throw InputError("some edge is not listed at both its ends");
  return entries.finish(builder);
}

}  // namespace

void read_planar_code(Source& source, const ReadOptions& options, const GraphSink& sink) {
  read_code(source, true, options, sink);
}

void read_multicode(Source& source, const ReadOptions& options, const GraphSink& sink) {
  read_code(source, false, options, sink);
}

std::string_view binary_code_of(std::string_view bytes, bool is_whole) {
  constexpr int kEnoughGraphs = 20;
  if (bytes.starts_with(">>planar_code")) return "planar_code";
  if (bytes.starts_with(">>multi_code")) return "multicode";
  for (const bool is_planar : {true, false}) {
    Source source = Source::of_bytes(std::string(bytes));
    int graphs = 0;
    int edges = 0;
    try {
      CodeReader reader(source, is_planar);
      for (std::optional<InputGraph> next; (is_whole || graphs < kEnoughGraphs) && (next = reader.next({})); ++graphs)
        edges += next->graph.edge_count();
    } catch (const InputError& error) {
      if (is_whole || !has(error.what(), "cut off")) continue;
    }
    if (edges >= graphs && graphs > 0) return is_planar ? "planar_code" : "multicode";
  }
  return {};
}

bool looks_like_plantri(std::string_view text) {
  std::string_view line = take_content_line(text);
  const std::optional<double> vertices = parse_number(take_while(line, is_digit));
  return vertices > 2 && take_prefix(line, " ") && std::ranges::count(line, ',') + 1 == *vertices &&
         std::ranges::all_of(line, [&](unsigned char c) { return c == ',' || (c >= 'a' && c < 'a' + *vertices); });
}

void read_plantri(Source& source, const ReadOptions& options, const GraphSink& sink) {
  while (const auto next = source.next_line()) {
    const std::string_view line = trimmed(*next);
    if (line.empty() || line[0] == '#' || line.starts_with("```")) continue;
    if (!deliver(sink, [&] { return at_line(source.line_number(), [&] { return graph_of_letters(line, options); }); }))
      return;
  }
}

}  // namespace uncross
