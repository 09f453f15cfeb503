#include "formats/text/zip.hpp"

#include <unzip.h>

#include <algorithm>

#include "formats/input_graph.hpp"
#include "formats/text/gzip.hpp"

namespace uncross {
namespace {

constexpr const char* kDamagedZip =
    "this is not a text file, and as a workbook it is damaged, cut off or has a password";

zlib_filefunc_def functions_for(Zip::Stream& stream) {
  zlib_filefunc_def functions{};
  functions.opaque = &stream;
  functions.zopen_file = [](void* self, const char* /*path*/, int /*mode*/) { return self; };
  functions.zread_file = [](void* self, void* /*file*/, void* buffer, auto size) -> decltype(size) {
    auto& [bytes, position] = *static_cast<Zip::Stream*>(self);
    const std::size_t count = bytes.copy(static_cast<char*>(buffer), size, position);
    position += count;
    return count;
  };
  functions.ztell_file = [](void* self, void* /*file*/) {
    return static_cast<long>(static_cast<Zip::Stream*>(self)->position);
  };
  functions.zseek_file = [](void* self, void* /*file*/, auto offset, int origin) -> long {
    auto& [bytes, position] = *static_cast<Zip::Stream*>(self);
    std::size_t target = offset;
    if (origin != ZLIB_FILEFUNC_SEEK_SET) target += origin == ZLIB_FILEFUNC_SEEK_CUR ? position : bytes.size();
    if (target > bytes.size()) return -1;
    position = target;
    return 0;
  };
  functions.zclose_file = [](void* /*self*/, void* /*file*/) { return 0; };
  functions.zerror_file = functions.zclose_file;
  return functions;
}

}  // namespace

Zip::Zip(std::string_view bytes) : stream_{bytes} {
  zlib_filefunc_def functions = functions_for(stream_);
  archive_ = unzOpen2("memory", &functions);
  if (archive_ == nullptr) throw InputError(kDamagedZip);
}

Zip::~Zip() { unzClose(archive_); }

std::optional<std::string> Zip::file(const std::string& path) {
  constexpr std::size_t kStep = 1 << 16;
  if (unzLocateFile(archive_, path.c_str(), {}) != UNZ_OK) return std::nullopt;
  unz_file_info info{};
  if (unzGetCurrentFileInfo(archive_, &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK)
    throw InputError(kDamagedZip);
  unpacked_ += info.uncompressed_size;
  if (unpacks_too_far(stream_.bytes.size(), unpacked_) || unpacked_ > kMaxInputBytes)
    throw InputError("the workbook unpacks to over 256 MiB plus 200 times its size, or 1 GiB; save the sheet as CSV");
  if (unzOpenCurrentFile(archive_) != UNZ_OK) throw InputError(kDamagedZip);
  std::string text;
  for (int count = 1; count > 0 && text.size() <= info.uncompressed_size;) {
    text.resize(text.size() + kStep);
    count = unzReadCurrentFile(archive_, &text[text.size() - kStep], kStep);
    text.resize(text.size() - kStep + std::max(count, 0));
  }
  if (unzCloseCurrentFile(archive_) != UNZ_OK || text.size() != info.uncompressed_size) throw InputError(kDamagedZip);
  return text;
}

}  // namespace uncross
