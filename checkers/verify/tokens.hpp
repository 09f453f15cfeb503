// Reads a proof, compressed or plain, as a stream of words and numbers.
#pragma once

#include <zstd.h>

#include <cstdint>
#include <istream>
#include <limits>
#include <memory>
#include <string_view>
#include <vector>

#include "rejection.hpp"

namespace verify {

using Integer = std::int64_t;
__extension__ using Wide = __int128;
constexpr Integer kInfinite = std::numeric_limits<Integer>::max();
constexpr Integer kLargestNumber = Integer{1} << 62;

class Tokens {
 public:
  explicit Tokens(std::istream& file);

  bool at_end();
  // Valid until the next call.
  std::string_view word();
  // Takes the next token if it is `expected`.
  bool accept(std::string_view expected);
  // A number in low..high, where high <= kLargestNumber.
  Integer number(Integer low, Integer high);
  // A number in 0..size-1.
  int index(std::size_t size) { return static_cast<int>(number(0, static_cast<Integer>(size) - 1)); }
  Integer number_or_inf(Integer low, Integer high) { return accept("inf") ? kInfinite : number(low, high); }

  [[nodiscard]] Integer line() const { return line_; }

 private:
  void skip_space();
  void refill();
  std::size_t produce(char* out, std::size_t room);

  std::istream& file_;
  std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> zstd_{nullptr, ZSTD_freeDCtx};  // null for plain text
  std::vector<char> raw_;
  ZSTD_inBuffer unread_{};
  bool inside_frame_ = false;
  Integer allowance_;  // of decompressed bytes
  std::vector<char> text_;
  const char* at_;  // the unread text, followed by a NUL byte
  const char* end_;
  bool drained_ = false;
  Integer line_ = 1;
};

}  // namespace verify
