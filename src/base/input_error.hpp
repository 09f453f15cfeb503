// What is wrong with something that a user gave.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace uncross {

class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  InputError(std::int64_t line, const std::string& cause)
      : std::runtime_error("line " + std::to_string(line) + ": " + cause) {}
};

}  // namespace uncross
