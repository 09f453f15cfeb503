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
  void append(ProofText& text) { append_frames(text.take_frame()); }
  void append_frames(std::string_view bytes) {
    const std::scoped_lock lock(mutex_);
    attempt([&] { file_ ? file_->write(bytes) : static_cast<void>(frames_.append(bytes)); });
  }

  // Part of a step has been appended, and the rest will not come.
  void spoil() { failure_ = "there was too little memory to write the proof"; }

  SearchNodeId new_node() { return nodes_++; }

  // Makes the file appear. Returns why it did not, or the empty string.
  [[nodiscard]] std::string commit(bool sync = true) {
    attempt([&] { file_.value().commit(sync); });
    return failure_;
  }

  // Throws std::bad_alloc if the proof is spoilt.
  [[nodiscard]] std::string take_frames() {
    if (!failure_.empty()) throw std::bad_alloc();
    return std::move(frames_);
  }

 private:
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
  std::string frames_;
  std::string failure_;
  std::atomic<SearchNodeId> nodes_ = 0;
};

}  // namespace uncross
