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
  // With `sync`, the file is on the disk before it has its name, and so also outlasts a power cut whole.
  void commit(bool sync = true);

 private:
  template <class Create>
  void name_temporary(Create create);
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path temporary_;  // while the file has that name
  bool is_direct_ = false;
  int descriptor_ = -1;
};

void write_whole_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace uncross
