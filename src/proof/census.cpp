#include "proof/census.hpp"

#include <sha2.h>

#include <array>

#include "proof/reader.hpp"

namespace uncross {
namespace {

class Counter {
 public:
  void count(std::string_view token) {
    if (token[0] == '\'') return;
    if (token[0] >= 'a' && token != "inf") {
      ++census.words[std::string(token)];
      depth_ += static_cast<int>(token == "uncross-proof") - static_cast<int>(token == "claim");
      word_ = depth_ == 1 ? token : "";  // an included proof has graphs and pieces of its own
      argument_ = 0;
      return;
    }
    const std::int64_t index = argument_++;
    if (word_ == "uncross-proof") {
      census.version = number_in(token);
    } else if (word_ == "graph") {  // two counts, then "u v weight" for each edge
      census.weighted_edges += index >= 2 && index % 3 == 1 && number_in(token) != 1 ? 1 : 0;
    } else if (word_ == "piece" && index < 3) {
      if (index == 0) census.pieces.push_back({.parent = number_in(token)});
      (index == 1 ? census.pieces.back().vertices : census.pieces.back().edges) = number_in(token);
    }
  }

  Census census;

 private:
  std::string word_;
  std::int64_t argument_ = 0;
  int depth_ = 0;
};

}  // namespace

Census take_census(const std::filesystem::path& path) {
  Counter counter;
  read_tokens(path, [&](std::string_view token) {
    counter.count(token);
    return true;
  });
  SHA2_CTX hash;
  SHA256Init(&hash);
  read_bytes(path, [&](std::string_view bytes) {
    SHA256Update(&hash, reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
    return true;
  });
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digest{};
  counter.census.sha256 = SHA256End(&hash, digest.data());
  return counter.census;
}

}  // namespace uncross
