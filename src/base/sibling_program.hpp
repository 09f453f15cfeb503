// Finds another program of ours.
#pragma once

#include <filesystem>
#include <string>

namespace uncross {

// The one beside this program, or else just the name, to look for on the PATH.
inline std::string sibling_program(const std::string& name) {
  std::error_code ignored;
  const std::filesystem::path beside = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path() / name;
  return std::filesystem::exists(beside, ignored) ? beside.string() : name;
}

}  // namespace uncross
