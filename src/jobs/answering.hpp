// Answers questions as a request asks, with their proofs and pictures.
#pragma once

#include <functional>

#include "jobs/picture_files.hpp"

namespace uncross {

// Without a picture. With a `checkpoint`, the search is kept in that folder.
[[nodiscard]] Answer answer_to(Question question, Options options, const std::string& checkpoint = "");

// The answer that `result` is, to a plain question.
[[nodiscard]] Answer plain_answer(Question question, Result result);

struct Task {
  Question question;
  std::filesystem::path proof;
  std::filesystem::path picture;
  bool is_one_of_many = false;
};

class Answerer {
 public:
  // Both outlive it. With `has_many`, proofs and pictures always go into folders.
  Answerer(const Request& request, const std::atomic<bool>& interrupted, bool has_many);

  // Chooses the files. For one thread at a time.
  [[nodiscard]] Task task(Question question, bool one_of_several);
  [[nodiscard]] Answer answer(Task task, const std::function<void(const Progress&)>& on_progress) const;
  // Waiting for the disk would take longer than solving a small graph, so new proofs among many get there together,
  // now.
  void finish() const;

 private:
  [[nodiscard]] bool draw(const Answer& answer, const std::filesystem::path& path, double seconds_left) const;

  const Request& request_;
  const std::atomic<bool>& interrupted_;
  bool has_many_;
  std::filesystem::path unsynced_;  // the folder of those proofs
  OutputPaths proofs_;
  PictureFiles pictures_;
};

}  // namespace uncross
