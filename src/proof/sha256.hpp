// The SHA-256 of some text, in hexadecimal.
#pragma once

#include <string>

namespace uncross {

[[nodiscard]] std::string sha256_of(const std::string& text);

}  // namespace uncross
