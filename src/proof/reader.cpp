#include "proof/reader.hpp"

#include <zstd.h>

#include <charconv>
#include <fstream>
#include <memory>
#include <new>
#include <stdexcept>
#include <vector>

namespace uncross {

void read_bytes(const std::filesystem::path& path, const TextSink& take) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::string chunk(ZSTD_DStreamInSize(), '\0');
  while (const std::size_t bytes = file.read(chunk.data(), std::ssize(chunk)).gcount()) {
    if (!take({chunk.data(), bytes})) return;
  }
}

namespace {

void read_text(const std::filesystem::path& path, const TextSink& take) {
  const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
  if (!context) throw std::bad_alloc();
  std::string text(ZSTD_DStreamOutSize(), '\0');
  std::optional<bool> compressed;
  read_bytes(path, [&](std::string_view bytes) {
    if (!compressed) compressed = bytes.front() == (ZSTD_MAGICNUMBER & 0xFF);
    if (!*compressed) return take(bytes);
    for (ZSTD_inBuffer in{bytes.data(), bytes.size(), 0}; in.pos < in.size;) {
      ZSTD_outBuffer out{text.data(), text.size(), 0};
      if (ZSTD_isError(ZSTD_decompressStream(context.get(), &out, &in)) != 0)
        throw std::runtime_error("the compressed data is damaged");
      if (!take({text.data(), out.pos})) return false;
    }
    return true;
  });
}

}  // namespace

void read_tokens(const std::filesystem::path& path, const TextSink& take) {
  constexpr std::size_t kLongestRun = 8192;  // of white space and the token after it
  std::string token;
  std::size_t run = 0;
  bool go_on = true;
  read_text(path, [&](std::string_view text) {
    for (const char c : text) {
      if (++run > kLongestRun) throw std::runtime_error("this is not an uncross proof");
      if (c > ' ') token += c;
      if (c > ' ' || token.empty()) continue;
      go_on = take(token);
      if (!go_on) break;
      token.clear();
      run = 0;
    }
    return go_on;
  });
  if (go_on && !token.empty()) take(token);
}

std::optional<Graph> read_small_graph(const std::filesystem::path& path, int limit) {
  // "uncross-proof VERSION graph n m", and then "u v weight" for each edge.
  constexpr std::size_t kHeader = 5;
  std::vector<std::int64_t> numbers;
  const auto is_large = [&] { return numbers[3] > limit || numbers[4] > limit; };
  const auto is_complete = [&] {
    return numbers.size() >= kHeader && (is_large() || numbers.size() == kHeader + 3 * numbers[4]);
  };
  bool is_variant = false;
  read_tokens(path, [&](std::string_view token) {
    is_variant = token == "variant";
    if (is_variant) return false;
    numbers.push_back(number_in(token));
    const bool is_count = numbers.size() == kHeader - 1 || numbers.size() == kHeader;
    if (is_count && numbers.back() < 0) throw std::runtime_error("this is not an uncross proof");
    return !is_complete();
  });
  if (is_variant) return std::nullopt;
  if (!is_complete()) throw std::runtime_error("this is not an uncross proof");
  if (is_large()) return std::nullopt;
  Graph graph{.vertices = static_cast<int>(numbers[3]), .edges = {}};
  const auto is_vertex = [&](std::int64_t v) { return v >= 0 && v < graph.vertices; };
  for (std::size_t i = kHeader; i < numbers.size(); i += 3) {
    if (!is_vertex(numbers[i]) || !is_vertex(numbers[i + 1]) || numbers[i + 2] != 1) return std::nullopt;
    graph.edges.push_back({static_cast<VertexId>(numbers[i]), static_cast<VertexId>(numbers[i + 1])});
  }
  return graph;
}

std::int64_t number_in(std::string_view token) {
  std::int64_t value = -1;
  std::from_chars(token.data(), token.data() + token.size(), value);
  return value;
}

}  // namespace uncross
