// The content of a file or pipe, whole or a piece at a time.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace uncross {

class Gunzip;

// The one place that reads input. It unpacks gzip, removes a byte-order mark and decodes UTF-16 and UTF-32.
// Every member may throw InputError.
class Source {
 public:
  // "-" is standard input. Waiting for it fails once `interrupt`, which may be null, is set.
  static Source open(const std::string& path, const std::atomic<bool>* interrupt);
  static Source of_text(std::string text);
  // Nothing is unpacked or decoded.
  static Source of_bytes(std::string bytes) { return Source(std::move(bytes)); }
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  ~Source();

  // The first bytes, for detecting the format: 64 KiB of them, or at least some lines of a pipe that is slow.
  [[nodiscard]] std::string_view start() const { return buffer_; }
  // Reads the rest, so that start() is all of it.
  void load();
  [[nodiscard]] bool is_loaded() const { return descriptor_ < 0; }
  // By its start. Only next_bytes() and start() make sense then.
  [[nodiscard]] bool is_binary() const { return is_binary_; }
  // Of a source that is loaded: drops all outside this range, except for the line ends before it.
  void keep_only(std::size_t begin, std::size_t end);
  // All that has not been taken yet.
  std::string_view upcoming() { return load(), std::string_view(buffer_).substr(consumed_); }
  // Valid until the next call. Fewer at the end.
  std::string_view next_bytes(std::size_t count);
  std::optional<std::string_view> next_line();
  [[nodiscard]] std::int64_t line_number() const { return line_number_; }

  // All the text, as UTF-8. If it is not that, it is taken to be in `declared_encoding` or, failing that, in
  // Windows-1252, and note() says so.
  std::string whole(const std::string& declared_encoding = "");
  [[nodiscard]] const std::string& note() const { return note_; }

 private:
  Source(int descriptor, std::string text, const std::atomic<bool>* interrupt);
  explicit Source(std::string bytes);
  bool read_more();
  void decode();

  int descriptor_ = -1;  // -1 once all is read
  const std::atomic<bool>* interrupt_ = nullptr;
  std::unique_ptr<Gunzip> gunzip_;  // null unless the input is packed
  std::string buffer_;
  bool is_binary_ = false;
  std::size_t consumed_ = 0;
  std::int64_t line_number_ = 0;
  std::string note_;
};

}  // namespace uncross
