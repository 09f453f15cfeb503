// Solves one question as the options ask, and writes its proof and picture.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/picture_files.hpp"
#include "io/input_graph.hpp"
#include "uncross/variants.hpp"

namespace uncross {

struct SolveArguments {
  std::vector<std::string> inputs;
  ReadOptions read;
  Options options;
  Variant variant = Variant::kPlain;
  std::vector<std::string> splittable;
  std::string proof;
  std::string lemmas;
  std::string checkpoint;
  PictureArguments picture;
  bool json = false;

  // Throws std::invalid_argument if some do not go together.
  void validate() const;
  [[nodiscard]] ReadOptions reading(const std::atomic<bool>& interrupted) const;
};

struct Task {
  std::string name;
  Question question;
  double read_seconds = 0;
  std::filesystem::path proof;
  std::filesystem::path picture;
};

class Answerer {
 public:
  // Both outlive it. With `has_many`, proofs and pictures always go into folders.
  Answerer(const SolveArguments& arguments, const std::atomic<bool>& interrupted, bool has_many);

  // Chooses the files. For one thread at a time.
  [[nodiscard]] Task task(const std::string& name, bool one_of_several, Question question, double read_seconds);
  // Passes the answer to `report`. Returns what went wrong with its files, if anything.
  std::string answer(const Task& task, const std::function<void(const Progress&)>& on_progress,
                     const std::function<void(const Answer&)>& report) const;

 private:
  [[nodiscard]] VariantResult solved(const Task& task, const Options& options) const;
  [[nodiscard]] bool draw(const Answer& answer, const std::filesystem::path& path, double seconds_left) const;

  const SolveArguments& arguments_;
  const std::atomic<bool>& interrupted_;
  bool has_many_;
  OutputPaths proofs_;
  PictureFiles pictures_;
};

// To standard output. Throws std::system_error.
void print_answer(const Answer& answer, bool as_json);

}  // namespace uncross
