// How the checker says no.
#pragma once

#include <stdexcept>

namespace verify {

struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
  bool is_for_memory = false;  // then the proof may well be right
};

inline void require(bool holds, const char* otherwise) {
  if (!holds) throw Rejection(otherwise);
}

}  // namespace verify
