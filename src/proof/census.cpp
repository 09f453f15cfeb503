#include "proof/census.hpp"

#include <sha2.h>
#include <zstd.h>

#include <array>
#include <charconv>
#include <fstream>
#include <memory>
#include <stdexcept>

namespace uncross {
namespace {

class Counter {
 public:
  void feed(std::string_view text) {
    for (const char c : text) {
      if (c > ' ') {
        token_ += c;
      } else if (!token_.empty()) {
        count(token_);
        token_.clear();
      }
    }
  }

  Census census;

 private:
  void count(std::string_view token) {
    if (token[0] == '\'') return;
    if (token[0] >= 'a' && token != "inf") {
      ++census.words[std::string(token)];
      word_ = token;
      argument_ = 0;
      return;
    }
    const std::int64_t index = argument_++;
    if (word_ == "uncross-proof") {
      census.version = value_of(token);
    } else if (word_ == "graph") {  // two counts, then "u v weight" for each edge
      census.weighted_edges += index >= 2 && index % 3 == 1 && value_of(token) != 1 ? 1 : 0;
    } else if (word_ == "piece" && index < 3) {
      if (index == 0) census.pieces.push_back({.parent = value_of(token)});
      (index == 1 ? census.pieces.back().vertices : census.pieces.back().edges) = value_of(token);
    }
  }

  static std::int64_t value_of(std::string_view token) {
    std::int64_t value = -1;
    std::from_chars(token.data(), token.data() + token.size(), value);
    return value;
  }

  std::string token_;
  std::string word_;
  std::int64_t argument_ = 0;
};

}  // namespace

Census take_census(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  const bool compressed = file.peek() == (ZSTD_MAGICNUMBER & 0xFF);
  const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
  if (!file || !context) throw std::runtime_error("cannot read " + path.string());
  SHA2_CTX hash;
  SHA256Init(&hash);
  Counter counter;
  std::string raw(ZSTD_DStreamInSize(), '\0');
  std::string text(ZSTD_DStreamOutSize(), '\0');
  while (const std::size_t bytes = file.read(raw.data(), std::ssize(raw)).gcount()) {
    SHA256Update(&hash, reinterpret_cast<const std::uint8_t*>(raw.data()), bytes);
    if (!compressed) counter.feed({raw.data(), bytes});
    for (ZSTD_inBuffer in{raw.data(), bytes, 0}; compressed && in.pos < in.size;) {
      ZSTD_outBuffer out{text.data(), text.size(), 0};
      if (ZSTD_isError(ZSTD_decompressStream(context.get(), &out, &in)) != 0) throw std::runtime_error("cannot unpack " + path.string());
      counter.feed({text.data(), out.pos});
    }
  }
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digest{};
  counter.census.sha256 = SHA256End(&hash, digest.data());
  return counter.census;
}

}  // namespace uncross
