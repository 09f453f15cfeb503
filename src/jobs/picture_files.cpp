#include "jobs/picture_files.hpp"

#include "base/atomic_file.hpp"

namespace uncross {
namespace {

PictureRequest with_format(PictureRequest request) {
  const std::filesystem::path path = request.path;
  std::error_code ignored;
  const bool is_folder = !path.has_extension() || std::filesystem::is_directory(path, ignored);
  if (request.format.empty()) request.format = is_folder ? "svg" : path.extension().string();
  request.format = picture_format(request.format);
  return request;
}

}  // namespace

PictureFiles::PictureFiles(const PictureRequest& request, const std::vector<std::string>& inputs, bool one_answer)
    : request_(with_format(request)), paths_(request.path, inputs, one_answer, "." + request_.format, "picture") {}

std::filesystem::path PictureFiles::next(const std::string& name, bool one_of_several) {
  std::filesystem::path path = paths_.next(name, one_of_several);
  if (std::error_code ignored; !path.empty() && !std::filesystem::exists(path, ignored)) const AtomicFile trial(path);
  return path;
}

bool PictureFiles::write(const Answer& answer, const std::filesystem::path& path, double time_limit,
                         const std::atomic<bool>* interrupt) const {
  PictureRequest request = request_;
  request.time_limit = time_limit;
  const Picture picture = picture_of(answer, request, interrupt);
  write_whole_file(path, picture.bytes);
  return picture.is_rough;
}

}  // namespace uncross
