// How the checker says no.
#pragma once

#include <stdexcept>

namespace verify {

struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* otherwise) {
  if (!holds) throw Rejection(otherwise);
}

}  // namespace verify
