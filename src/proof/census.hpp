// Counts what a proof file holds. It checks nothing: that is the job of uncross-verify.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace uncross {

struct Census {
  struct Piece {
    std::int64_t parent = 0;
    std::int64_t vertices = 0;
    std::int64_t edges = 0;
  };

  std::int64_t version = 0;
  std::vector<Piece> pieces;
  std::map<std::string, std::int64_t, std::less<>> words;  // how often each word of the format occurs
  std::int64_t weighted_edges = 0;                         // of the input: those whose weight is not 1
  std::string sha256;
};

// Requires a proof that the checker accepts. Throws std::runtime_error if it cannot be read.
[[nodiscard]] Census take_census(const std::filesystem::path& path);

}  // namespace uncross
