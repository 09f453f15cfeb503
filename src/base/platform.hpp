// The calls that only Linux has. The rest of the code keeps to C++20 and POSIX, so a port starts with platform.cpp.
#pragma once

#include <array>
#include <cstddef>
#include <filesystem>

namespace uncross {

// How many cores this thread may run on. At least 1.
int usable_cores();

// Between the two calls the process runs on one core, and so sees no other. Both need nothing to be initialized, not
// even the C library. Requires: the process has one thread.
void hide_other_cores();
void show_other_cores();

// A symbolic link to the running program. It can be run even after that file was replaced.
const char* link_to_own_program();

// As pipe(), but no child that another thread starts inherits the ends. False, with errno set, if that fails.
[[nodiscard]] bool open_private_pipe(std::array<int, 2>& ends);

// Closes every file but the standard three. Requires: the process has one thread.
void close_inherited_files();

// Has this process killed when the thread that started it ends.
void die_with_parent();

// In bytes: the machine's, or less if the process is in a control group with a limit, as in a container or under Slurm.
std::size_t memory_of_machine();
// How near the process is to the first limit that it would hit: that, `own_limit` unless it is 0, or one of ulimit.
double share_of_memory_in_use(std::size_t own_limit);

// A file in `folder` that has no name yet, so that nothing is left if the process is killed. -1 if there is no such
// thing.
[[nodiscard]] int open_unnamed_file(const std::filesystem::path& folder, int mode);
// False, with errno set, if that fails.
[[nodiscard]] bool name_file(int descriptor, const std::filesystem::path& path);

// Waits until all that was written to the folder's file system is on the disk.
void sync_disk_of(const std::filesystem::path& folder);

}  // namespace uncross
