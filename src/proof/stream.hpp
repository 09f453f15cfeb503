// The proof file that all threads append to.
#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <mutex>
#include <new>
#include <optional>
#include <string>
#include <system_error>

#include "base/atomic_file.hpp"
#include "proof/text.hpp"

namespace uncross {

using SearchNodeId = std::int64_t;

class ProofStream {
 public:
  // Throws std::system_error if the file cannot be created.
  explicit ProofStream(const std::filesystem::path& path, SearchNodeId first_node = 0)
      : file_(std::in_place, path), nodes_(first_node) {}
  // Keeps the proof in memory, for take_frames().
  ProofStream() = default;

  // Appends `text` and empties it. A failure to write does not end the search: commit() reports it.
  void append(ProofText& text) {
    constexpr std::size_t kShort = 4096;  // such texts share a frame
    if (text.size() > kShort) return append_frames(text.take_frame());
    const std::scoped_lock lock(mutex_);
    short_texts_.take(text);
    if (short_texts_.size() > kShort) flush();
  }
  void append_frames(std::string_view bytes) {
    const std::scoped_lock lock(mutex_);
    flush();
    attempt([&] { write(bytes); });
  }

  // Part of a step has been appended, and the rest will not come.
  void spoil() { failure_ = "there was too little memory to write the proof"; }

  SearchNodeId new_node() { return nodes_++; }

  // Makes the file appear. Returns why it did not, or the empty string.
  [[nodiscard]] std::string commit(bool sync = true) {
    flush();
    attempt([&] { file_.value().commit(sync); });
    return failure_;
  }

  // Of a proof in memory, when no other thread appends.
  [[nodiscard]] std::size_t kept_bytes() const { return frames_.size(); }
  // Throws std::bad_alloc if the proof is spoilt.
  [[nodiscard]] std::string take_frames() {
    flush();
    if (!failure_.empty()) throw std::bad_alloc();
    return std::move(frames_);
  }

 private:
  void write(std::string_view bytes) { file_ ? file_->write(bytes) : static_cast<void>(frames_.append(bytes)); }

  void flush() {
    try {
      if (short_texts_.size() > 0) attempt([&] { write(short_texts_.take_frame()); });
    } catch (const std::bad_alloc&) {
      spoil();
    }
    short_texts_.cut_to(0);
  }

  template <class Action>
  void attempt(Action action) {
    try {
      if (failure_.empty()) action();
    } catch (const std::system_error& error) {
      failure_ = error.what();
    }
  }

  std::mutex mutex_;
  std::optional<AtomicFile> file_;
  ProofText short_texts_;
  std::string frames_;
  std::string failure_;
  std::atomic<SearchNodeId> nodes_ = 0;
};

}  // namespace uncross
