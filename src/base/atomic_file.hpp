// A file that appears whole or not at all.
#pragma once

#include <filesystem>
#include <string_view>

namespace uncross {

// Writes beside the destination and renames at the end. A device or pipe is written directly.
// Failures throw std::system_error with the destination's name.
class AtomicFile {
 public:
  explicit AtomicFile(std::filesystem::path path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  // Without commit(), the destination stays as it was.
  ~AtomicFile();

  void write(std::string_view bytes);
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path temporary_;  // empty when writing directly, and after commit()
  int descriptor_ = -1;
};

void write_whole_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace uncross
