#include "tokens.hpp"

#include <algorithm>
#include <cstring>
#include <new>

namespace verify {
namespace {

constexpr std::size_t kBufferBytes = 1 << 15;
constexpr std::ptrdiff_t kLongestToken = 4096;  // also the longest run of white space
constexpr Integer kFreeBytes = Integer{1} << 28;
constexpr Integer kLargestExpansion = 200;
constexpr int kLargestWindowBits = 23;

bool is_space(char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }

}  // namespace

Tokens::Tokens(std::istream& file)
    : file_(file), raw_(kBufferBytes), allowance_(kFreeBytes), text_(kBufferBytes + 1), at_(text_.data()), end_(at_) {
  constexpr int kFirstByteOfZstandard = 0x28;
  if (file.peek() != kFirstByteOfZstandard) return;
  zstd_.reset(ZSTD_createDCtx());
  if (!zstd_) throw std::bad_alloc();
  ZSTD_DCtx_setParameter(zstd_.get(), ZSTD_d_windowLogMax, kLargestWindowBits);
}

// Writes more text to `out`, and returns how much: 0 only at the end of the file.
std::size_t Tokens::produce(char* out, std::size_t room) {
  if (!zstd_) return file_.read(out, static_cast<std::streamsize>(room)).gcount();
  ZSTD_outBuffer output{out, room, 0};
  while (output.pos == 0) {
    if (unread_.pos == unread_.size) {
      const std::streamsize bytes = file_.read(raw_.data(), kBufferBytes).gcount();
      unread_ = {raw_.data(), static_cast<std::size_t>(bytes), 0};
      allowance_ += kLargestExpansion * bytes;
      if (bytes == 0 && !inside_frame_) return 0;
    }
    const std::size_t status = ZSTD_decompressStream(zstd_.get(), &output, &unread_);
    require(ZSTD_isError(status) == 0, "the compressed data is damaged");
    inside_frame_ = status != 0;
    require(output.pos > 0 || unread_.size > 0, "the file is cut off");
  }
  allowance_ -= static_cast<Integer>(output.pos);
  require(allowance_ >= 0, "the file expands more than any real proof");
  return output.pos;
}

// Afterwards the buffer holds the longest run of white space and the longest token, or all that is left.
void Tokens::refill() {
  std::size_t size = end_ - at_;
  std::memmove(text_.data(), at_, size);
  while (!drained_ && size < kBufferBytes / 2) {
    const std::size_t bytes = produce(&text_[size], kBufferBytes - size);
    drained_ = bytes == 0;
    size += bytes;
  }
  text_[size] = '\0';
  at_ = text_.data();
  end_ = at_ + size;
}

inline void Tokens::skip_space() {
  if (end_ - at_ <= 2 * kLongestToken && !drained_) refill();
  const char* at = at_;
  for (; is_space(*at); ++at) line_ += *at == '\n' ? 1 : 0;
  require(at - at_ < kLongestToken, "there is too much white space");
  at_ = at;
}

bool Tokens::at_end() {
  skip_space();
  return at_ == end_;
}

std::string_view Tokens::word() {
  require(!at_end(), "the proof ends too soon");
  const char* const start = at_;
  at_ = std::find_if(start, end_, [](char c) { return is_space(c); });
  require(at_ - start < kLongestToken, "a token is too long");
  return {start, at_};
}

bool Tokens::accept(std::string_view expected) {
  skip_space();
  if (*at_ != expected.front() || !std::string_view(at_, end_).starts_with(expected)) return false;
  const char* const after = at_ + expected.size();
  if (after != end_ && !is_space(*after)) return false;
  at_ = after;
  return true;
}

Integer Tokens::number(Integer low, Integer high) {
  constexpr std::ptrdiff_t kMostDigits = 19;  // these fit into 64 bits without a sign
  require(!at_end(), "the proof ends too soon");
  const char* at = at_;
  std::uint64_t value = 0;
  for (; is_digit(*at); ++at) value = 10 * value + static_cast<unsigned>(*at - '0');
  require(at > at_ && (is_space(*at) || at == end_), "expected a whole number that is not negative");
  require(at - at_ <= kMostDigits && value <= kLargestNumber, "a number is too large");
  at_ = at;
  const auto result = static_cast<Integer>(value);
  require(low <= result && result <= high, "a number is out of range");
  return result;
}

}  // namespace verify
