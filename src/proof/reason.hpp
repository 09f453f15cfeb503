// Why a row holds, in the words of docs/proof-format.md.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace uncross {

// A token is a number or, from kFirstWord up, a word. Saved cases hold tokens, so new words go last.
using Token = std::uint16_t;
inline constexpr Token kFirstWord = 0xFF00;
enum class Word : Token {
  kEar = kFirstWord,
  kCycles,
  kWalk,
  kNot,
  kRotation,
  kOrder,
  kKuratowski,
  kCopy,
  kClique,
  kNeeds,
  kEither,
  kCyclic,
  kShadow,
  kTriangle,
  kAssumed,
  kCross,
  kLink,
  kBefore,
  kThen,
  kAlong
};
inline constexpr std::array<std::string_view, 20> kWords{
    "ear",    "cycles", "walk",   "not",      "rotation", "order", "kuratowski", "copy", "clique", "needs",
    "either", "cyclic", "shadow", "triangle", "assumed",  "x",     "s",          "y",    "t",      "along"};

using ReasonView = std::span<const Token>;

constexpr bool starts_with(ReasonView reason, Word word) { return reason.front() == static_cast<Token>(word); }

// A parity row is some equations, then "not" and the assignment that it forbids. Other rows have no equations.
constexpr ReasonView equations_of(ReasonView reason) {
  if (reason.front() >= static_cast<Token>(Word::kNot)) return {};
  return {reason.begin(), std::find(reason.rbegin(), reason.rend(), static_cast<Token>(Word::kNot)).base() - 1};
}

class Reason {
 public:
  Reason& clear() {
    tokens_.clear();
    return *this;
  }
  Reason& word(Word word) { return number(static_cast<Token>(word)); }
  Reason& number(int value) {
    tokens_.push_back(static_cast<Token>(value));
    return *this;
  }
  template <class Range>
  Reason& all(const Range& items) {
    tokens_.insert(tokens_.end(), items.begin(), items.end());
    return *this;
  }
  // The length, then the items.
  Reason& list(std::span<const int> items) { return number(static_cast<int>(items.size())).all(items); }
  [[nodiscard]] ReasonView view() const { return tokens_; }

 private:
  std::vector<Token> tokens_;
};

}  // namespace uncross
