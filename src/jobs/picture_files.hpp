// Writes the pictures that --draw or `uncross draw` ask for.
#pragma once

#include <string>
#include <vector>

#include "jobs/output_paths.hpp"
#include "jobs/picture.hpp"

namespace uncross {

class PictureFiles {
 public:
  // As for OutputPaths. Throws std::invalid_argument if the format is unknown.
  PictureFiles(const PictureRequest& request, const std::vector<std::string>& inputs, bool one_answer);

  // Empty if no pictures are wanted. Throws if the file cannot be created, so that no solving is wasted.
  [[nodiscard]] std::filesystem::path next(const std::string& name, bool one_of_several);
  // Returns whether the picture is rough.
  [[nodiscard]] bool write(const Answer& answer, const std::filesystem::path& path, double time_limit,
                           const std::atomic<bool>* interrupt) const;

 private:
  PictureRequest request_;
  OutputPaths paths_;
};

}  // namespace uncross
