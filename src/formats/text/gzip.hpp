// Unpacks gzip data as it arrives.
#pragma once

#include <zlib.h>

#include <string>
#include <string_view>

namespace uncross {

[[nodiscard]] inline bool is_gzip(std::string_view start) { return start.starts_with("\x1F\x8B"); }

// The limit for any compressed input: 256 MiB plus 200 times its size.
constexpr bool unpacks_too_far(std::size_t packed, std::size_t unpacked) {
  return unpacked > (std::size_t{1} << 28) + 200 * packed;
}

class Gunzip {
 public:
  Gunzip();
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;
  ~Gunzip() { inflateEnd(&stream_); }

  // Appends what the next bytes hold to `text`. Throws InputError if they are damaged or unpack to far too much.
  void unpack(std::string_view bytes, std::string& text);
  // Throws InputError if the data so far is not complete.
  void finish() const;

 private:
  z_stream stream_{};
  bool at_end_ = false;  // of a member; more may follow
  std::size_t packed_ = 0;
  std::size_t unpacked_ = 0;
};

}  // namespace uncross
