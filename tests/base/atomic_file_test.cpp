#include "base/atomic_file.hpp"

#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/proofs.hpp"

namespace uncross::test {

// While it is set, each call of fsync() is noted.
thread_local const std::filesystem::path* watched_file = nullptr;
thread_local std::string* noted_syncs = nullptr;

}  // namespace uncross::test

extern "C" int fsync(int descriptor) {  // NOLINT(readability-inconsistent-declaration-parameter-name)
  using namespace uncross::test;
  struct stat status {};
  if (watched_file != nullptr && ::fstat(descriptor, &status) == 0)
    *noted_syncs += (S_ISDIR(status.st_mode) ? "folder:" : "file:") + bytes_of(*watched_file) + " ";
  return ::fdatasync(descriptor);
}

namespace uncross::test {
namespace {

TEST(AtomicFile, IsOnTheDiskBeforeItReplacesTheOldOneAndItsNameAfter) {
  const ScratchFile file;
  const std::filesystem::path path = file.path;
  write_whole_file(path, "old");
  std::string syncs;
  noted_syncs = &syncs;
  watched_file = &path;
  write_whole_file(path, "new");
  watched_file = nullptr;
  noted_syncs = nullptr;
  EXPECT_EQ(syncs, "file:old folder:new ");
}

}  // namespace
}  // namespace uncross::test
