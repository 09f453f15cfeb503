// The text of a file or pipe, whole or a line at a time.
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
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  ~Source();

  // The first bytes, for detecting the format: 64 KiB of them, or at least some lines of a pipe that is slow.
  [[nodiscard]] std::string_view start() const { return buffer_; }
  // Reads the rest, so that start() is all of it.
  void load();
  // Valid until the next call.
  std::optional<std::string_view> next_line();
  [[nodiscard]] std::int64_t line_number() const { return line_number_; }

  // All the text, as UTF-8. If it is not that, it is taken to be in `declared_encoding` or, failing that, in
  // Windows-1252, and note() says so.
  std::string whole(const std::string& declared_encoding = "");
  [[nodiscard]] const std::string& note() const { return note_; }

 private:
  Source(int descriptor, std::string text, const std::atomic<bool>* interrupt);
  bool read_more();

  int descriptor_;  // -1 once all is read
  const std::atomic<bool>* interrupt_;
  std::unique_ptr<Gunzip> gunzip_;  // null unless the input is packed
  std::string buffer_;
  std::size_t consumed_ = 0;
  std::int64_t line_number_ = 0;
  std::string note_;
};

}  // namespace uncross
