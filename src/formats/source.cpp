#include "formats/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include "base/text.hpp"
#include "formats/input_graph.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/gzip.hpp"
#include "formats/text/unicode.hpp"
#include "formats/text/zip.hpp"

namespace uncross {
namespace {

constexpr std::size_t kChunk = std::size_t{1} << 16;
constexpr int kLinesToDetect = 8;
constexpr int kPollMilliseconds = 100;

// No text starts with a control character, but the binary codes of small graphs do.
bool has_control_bytes(std::string_view start) {
  return std::ranges::any_of(start.substr(0, 4), [](char c) { return c > 0 && c < '\t'; });
}

// Files that were joined have a byte-order mark each.
std::string without_inner_marks(std::string text) {
  constexpr std::string_view kMark = "\n\xEF\xBB\xBF";
  if (text.find(kMark.substr(1)) == std::string::npos) return text;
  std::string result;
  for (std::string_view rest = text; !rest.empty();) {
    result += rest[0];
    rest.remove_prefix(rest.starts_with(kMark) ? kMark.size() : 1);
  }
  return result;
}

InputError system_failure() { return InputError(std::generic_category().message(errno)); }

}  // namespace

Source Source::open(const std::string& path, const std::atomic<bool>* interrupt) {
  const int descriptor = path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw system_failure();
  return {descriptor, "", interrupt};
}

Source Source::of_text(std::string text) { return {-1, std::move(text), nullptr}; }

Source::Source(std::string bytes) : buffer_(std::move(bytes)), is_binary_(true) {}

Source::Source(int descriptor, std::string text, const std::atomic<bool>* interrupt)
    : descriptor_(descriptor), interrupt_(interrupt), buffer_(std::move(text)) {
  try {
    while (buffer_.size() < 2 && read_more()) {
    }
    if (is_gzip(buffer_)) {
      gunzip_ = std::make_unique<Gunzip>();
      gunzip_->unpack(std::exchange(buffer_, {}), buffer_);
      if (descriptor_ < 0) gunzip_->finish();
    }
    while (buffer_.size() < kChunk && std::count(buffer_.begin(), buffer_.end(), '\n') < kLinesToDetect &&
           read_more()) {
    }
    decode();
  } catch (...) {
    if (descriptor_ >= 0) ::close(descriptor_);
    throw;
  }
}

void Source::decode() {
  const bool has_mark = buffer_.starts_with("\xFF\xFE") || buffer_.starts_with("\xFE\xFF");
  const bool has_header =
      is_zip(buffer_) || buffer_.starts_with(">>planar_code") || buffer_.starts_with(">>multi_code");
  if (const char* const encoding = wide_encoding(buffer_);
      encoding != nullptr && (has_mark || !has_control_bytes(buffer_))) {
    load();
    buffer_ = to_utf8(std::move(buffer_), encoding);
  }
  if (buffer_.starts_with("\xEF\xBB\xBF")) buffer_.erase(0, 3);
  is_binary_ = has_header || buffer_.find('\0') != std::string::npos;
}

Source::~Source() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

bool Source::read_more() {
  if (descriptor_ < 0) return false;
  const std::size_t size = buffer_.size();
  if (size > kMaxInputBytes) throw InputError("the graph takes more than 1 GiB of text");
  for (pollfd waiting{descriptor_, POLLIN, 0}; interrupt_ != nullptr && ::poll(&waiting, 1, kPollMilliseconds) <= 0;) {
    if (*interrupt_) throw InputError("interrupted while waiting for input");
  }
  buffer_.resize(size + kChunk);
  const ssize_t bytes = ::read(descriptor_, &buffer_[size], kChunk);
  if (bytes < 0) throw system_failure();
  buffer_.resize(size + bytes);
  if (bytes == 0) ::close(std::exchange(descriptor_, -1));
  if (gunzip_) {
    const std::string packed = buffer_.substr(size);
    buffer_.resize(size);
    bytes > 0 ? gunzip_->unpack(packed, buffer_) : gunzip_->finish();
  }
  return bytes > 0;
}

void Source::load() {
  while (read_more()) {
  }
}

void Source::keep_only(std::size_t begin, std::size_t end) {
  buffer_.resize(end);
  buffer_.replace(0, begin, line_at(buffer_, begin) - 1, '\n');
}

std::string_view Source::next_bytes(std::size_t count) {
  if (consumed_ >= kChunk && descriptor_ >= 0) buffer_.erase(0, std::exchange(consumed_, 0));
  while (buffer_.size() - consumed_ < count && read_more()) {
  }
  const std::string_view bytes = std::string_view(buffer_).substr(consumed_, count);
  consumed_ += bytes.size();
  return bytes;
}

std::optional<std::string_view> Source::next_line() {
  if (consumed_ >= kChunk && descriptor_ >= 0) buffer_.erase(0, std::exchange(consumed_, 0));
  // A CR at the very end may be half of a CRLF.
  for (std::size_t from = consumed_;;) {
    const std::size_t end = buffer_.find_first_of("\r\n", from);
    if (end != std::string::npos && (buffer_[end] == '\n' || end + 1 < buffer_.size())) break;
    from = std::min(end, buffer_.size());
    if (!read_more()) break;
  }
  if (consumed_ == buffer_.size()) return std::nullopt;
  std::string_view rest = std::string_view(buffer_).substr(consumed_);
  const std::string_view line = take_line(rest);
  consumed_ = buffer_.size() - rest.size();
  ++line_number_;
  return line;
}

std::string Source::whole(const std::string& declared_encoding) {
  load();
  std::string text = std::exchange(buffer_, {});
  if (const std::size_t zero = text.find('\0'); zero != std::string::npos)
    throw InputError(line_at(text, zero), "there is a zero byte, so this is not text");
  if (is_utf8(text)) return without_inner_marks(std::move(text));
  if (!declared_encoding.empty()) return to_utf8(std::move(text), declared_encoding);
  note_ = "the file is not UTF-8, so names were read as Windows-1252";
  return to_utf8(std::move(text), "WINDOWS-1252");
}

}  // namespace uncross
