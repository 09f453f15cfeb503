// The calls that only Linux has. The rest of the code keeps to C++20 and POSIX, so a port starts with platform.cpp.
#pragma once

#include <array>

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

}  // namespace uncross
