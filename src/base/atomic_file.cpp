#include "base/atomic_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <string>
#include <system_error>
#include <utility>

#include "base/platform.hpp"

namespace uncross {
namespace {

std::filesystem::path folder_around(const std::filesystem::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

}  // namespace

AtomicFile::AtomicFile(std::filesystem::path path) : path_(std::move(path)) {
  namespace fs = std::filesystem;
  constexpr mode_t kMode = 0666;
  std::error_code ignored;
  const fs::file_status status = fs::status(path_, ignored);
  is_direct_ = fs::exists(status) && !fs::is_regular_file(status);
  if (is_direct_) {
    descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  if (fs::exists(status) && fs::is_symlink(path_, ignored)) path_ = fs::canonical(path_);
  descriptor_ = open_unnamed_file(folder_around(path_), kMode);
  if (descriptor_ >= 0) return;
  name_temporary([&](const fs::path& name) {
    return (descriptor_ = ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kMode)) >= 0;
  });
}

// `create` fails with EEXIST if the name is taken.
template <class Create>
void AtomicFile::name_temporary(Create create) {
  for (int attempt = 0; temporary_.empty(); ++attempt) {
    std::filesystem::path name =
        path_.parent_path() / (".uncross-" + std::to_string(::getpid()) + "-" + std::to_string(attempt) + ".part");
    if (create(name)) {
      temporary_ = std::move(name);
    } else if (errno != EEXIST) {
      fail();
    }
  }
}

AtomicFile::~AtomicFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void AtomicFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(written);
  }
}

void AtomicFile::commit(bool sync) {
  if (!is_direct_) {
    if (sync && ::fsync(descriptor_) != 0 && errno != EINVAL) fail();
    // A file without a name can take a free one at once.
    if (!temporary_.empty() || !name_file(descriptor_, path_))
      name_temporary([&](const std::filesystem::path& name) { return name_file(descriptor_, name); });
  }
  if (::close(std::exchange(descriptor_, -1)) != 0) fail();
  if (is_direct_) return;
  if (!temporary_.empty() && std::rename(temporary_.c_str(), path_.c_str()) != 0) fail();
  temporary_.clear();
  // The new name is on the disk before anything that relies on it. Not every file system can sync a folder.
  if (const int folder = sync ? ::open(folder_around(path_).c_str(), O_RDONLY | O_CLOEXEC) : -1; folder >= 0) {
    ::fsync(folder);
    ::close(folder);
  }
}

void AtomicFile::fail() const {
  throw std::system_error(errno, std::generic_category(), "cannot write " + path_.string());
}

void write_whole_file(const std::filesystem::path& path, std::string_view bytes) {
  AtomicFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace uncross
