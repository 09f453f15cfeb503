// Finds another program of ours.
#pragma once

#include <filesystem>
#include <string>

#include "base/platform.hpp"

namespace uncross {

// The one beside this program, or else just the name, to look for on the PATH.
inline std::string sibling_program(const std::string& name) {
  std::error_code ignored;
  const std::filesystem::path beside =
      std::filesystem::read_symlink(link_to_own_program(), ignored).parent_path() / name;
  return std::filesystem::exists(beside, ignored) ? beside.string() : name;
}

}  // namespace uncross
