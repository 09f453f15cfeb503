// The files of a zip archive in memory, unpacked by minizip.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace uncross {

[[nodiscard]] inline bool is_zip(std::string_view start) { return start.starts_with("PK\x03\x04"); }

// Members throw InputError if the archive is damaged, or all that is taken from it unpacks to far too much.
class Zip {
 public:
  // `bytes` outlives the archive.
  explicit Zip(std::string_view bytes);
  Zip(const Zip&) = delete;
  Zip& operator=(const Zip&) = delete;
  ~Zip();

  // Nullopt if there is no such file.
  std::optional<std::string> file(const std::string& path);

  struct Stream {
    std::string_view bytes;
    std::size_t position = 0;
  };

 private:
  Stream stream_;
  void* archive_ = nullptr;
  std::size_t unpacked_ = 0;
};

}  // namespace uncross
