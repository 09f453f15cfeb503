#include "cli/picture_files.hpp"

#include "base/atomic_file.hpp"
#include "draw/picture.hpp"

namespace uncross {
namespace {

std::string format_for(const PictureArguments& arguments) {
  if (!arguments.format.empty()) return picture_format(arguments.format);
  const std::filesystem::path path = arguments.path;
  std::error_code ignored;
  const bool is_folder = !path.has_extension() || std::filesystem::is_directory(path, ignored);
  return is_folder ? "svg" : picture_format(path.extension().string());
}

}  // namespace

PictureFiles::PictureFiles(const PictureArguments& arguments, const std::vector<std::string>& inputs, bool one_answer)
    : options_(arguments.figure),
      format_(format_for(arguments)),
      paths_(arguments.path, inputs, one_answer, "." + format_, "picture") {}

std::filesystem::path PictureFiles::next(const std::string& name, bool one_of_several) {
  std::filesystem::path path = paths_.next(name, one_of_several);
  if (std::error_code ignored; !path.empty() && !std::filesystem::exists(path, ignored)) const AtomicFile trial(path);
  return path;
}

bool PictureFiles::write(const Answer& answer, const std::filesystem::path& path, double time_limit,
                         const std::atomic<bool>* interrupt) const {
  FigureOptions options = options_;
  options.time_limit = time_limit;
  options.interrupt = interrupt;
  const Figure figure = figure_of(answer, options);
  write_whole_file(path, picture_of(answer, figure, format_));
  return figure.is_rough;
}

}  // namespace uncross
