// The exit statuses of uncross, and its one way to report an error.
#pragma once

#include <cstdio>
#include <string>

namespace uncross {

inline constexpr int kAnswered = 0;
inline constexpr int kProofRejected = 1;
inline constexpr int kBadInput = 2;

// `message` must be printable.
inline void complain(const std::string& message) {
  static_cast<void>(std::fputs(("uncross: " + message + "\n").c_str(), stderr));
}

}  // namespace uncross
