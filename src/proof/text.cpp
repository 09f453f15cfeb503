#include "proof/text.hpp"

#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>
#include <memory>
#include <new>
#include <stdexcept>
#include <utility>

namespace uncross {
namespace {

constexpr std::size_t kLongestNumber = 21;

// Most numbers in a proof are darts. Their digits come from a table, followed by a space and the length.
constexpr int kTabulated = 1000;
constexpr auto kDigits = [] {
  std::array<std::array<char, 8>, kTabulated> table{};
  for (int value = 0; value < kTabulated; ++value) {
    std::size_t length = 0;
    for (int power = 100; power > 0; power /= 10) {
      if (value >= power || power == 1) table[value][length++] = static_cast<char>('0' + value / power % 10);
    }
    table[value][length++] = ' ';
    table[value].back() = static_cast<char>(length);
  }
  return table;
}();

char* put(char* at, std::int64_t value) {
  if (value >= 0 && value < kTabulated) {
    std::memcpy(at, kDigits[value].data(), 4);
    return at + kDigits[value].back();
  }
  at = std::to_chars(at, at + kLongestNumber, value).ptr;
  *at = ' ';
  return at + 1;
}

// Making one takes longer than compressing a small proof.
ZSTD_CCtx* context_of_this_thread() {
  thread_local std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(nullptr, ZSTD_freeCCtx);
  if (!context) {
    context.reset(ZSTD_createCCtx());
    if (!context) throw std::bad_alloc();
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, 1);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
  }
  return context.get();
}

}  // namespace

char* ProofText::room(std::size_t bytes) {
  if (size_ + bytes > text_.size()) text_.resize(2 * (size_ + bytes) + 1024);
  return text_.data() + size_;
}

ProofText& ProofText::word(std::string_view text) {
  char* const at = room(text.size() + 1);
  text.copy(at, text.size());
  at[text.size()] = ' ';
  size_ += text.size() + 1;
  return *this;
}

ProofText& ProofText::number(std::int64_t value) {
  const char* const end = put(room(kLongestNumber + 1), value);
  size_ = end - text_.data();
  return *this;
}

ProofText& ProofText::reason(ReasonView reason) {
  char* at = room(reason.size() * kLongestNumber);
  for (const Token token : reason) {
    if (token < kFirstWord) {
      at = put(at, token);
    } else {
      for (const char letter : kWords[token - kFirstWord]) *at++ = letter;
      *at++ = ' ';
    }
  }
  size_ = at - text_.data();
  return *this;
}

ProofText& ProofText::end_line() {
  if (size_ > 0 && text_[size_ - 1] == ' ') text_[size_ - 1] = '\n';
  return *this;
}

void ProofText::take(ProofText& other) {
  std::copy_n(other.text_.data(), other.size_, room(other.size_));
  size_ += std::exchange(other.size_, 0);
}

std::string_view ProofText::take_frame() {
  ZSTD_CCtx* const context = context_of_this_thread();
  if (frame_.size() < ZSTD_compressBound(size_)) frame_.resize(ZSTD_compressBound(size_));
  const std::size_t bytes =
      ZSTD_compress2(context, frame_.data(), frame_.size(), text_.data(), std::exchange(size_, 0));
  if (ZSTD_getErrorCode(bytes) == ZSTD_error_memory_allocation) throw std::bad_alloc();
  if (ZSTD_isError(bytes) != 0)
    throw std::runtime_error(std::string("cannot compress the proof: ") + ZSTD_getErrorName(bytes));
  return {frame_.data(), bytes};
}

}  // namespace uncross
