// A stretch of proof text, which its own thread builds and compresses.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "proof/reason.hpp"

namespace uncross {

class ProofText {
 public:
  ProofText& word(std::string_view text);
  ProofText& number(std::int64_t value);
  ProofText& reason(ReasonView reason);
  ProofText& end_line();
  // Moves the other text to the end of this one.
  void take(ProofText& other);

  void cut_to(std::size_t size) { size_ = size; }
  [[nodiscard]] std::size_t size() const { return size_; }
  // The text as one Zstandard frame, valid until the next call. Empties the text.
  [[nodiscard]] std::string_view take_frame();

 private:
  char* room(std::size_t bytes);

  std::vector<char> text_;
  std::size_t size_ = 0;
  std::vector<char> frame_;
};

}  // namespace uncross
