// The proof file that all threads append to.
#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <mutex>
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
      : file_(path), nodes_(first_node) {}

  // Appends `text` and empties it. A failure to write does not end the search: commit() reports it.
  void append(ProofText& text) { append_frames(text.take_frame()); }
  void append_frames(std::string_view bytes) {
    const std::scoped_lock lock(mutex_);
    attempt([&] { file_.write(bytes); });
  }

  // Part of a step has been appended, and the rest will not come.
  void spoil() { failure_ = "there was too little memory to write the proof"; }

  SearchNodeId new_node() { return nodes_++; }

  // Makes the file appear. Returns why it did not, or the empty string.
  [[nodiscard]] std::string commit(bool sync = true) {
    attempt([&] { file_.commit(sync); });
    return failure_;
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
  AtomicFile file_;
  std::string failure_;
  std::atomic<SearchNodeId> nodes_;
};

}  // namespace uncross
