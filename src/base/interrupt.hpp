// Turns Ctrl-C into a flag.
#pragma once

#include <atomic>

namespace uncross {

// From now on SIGINT and SIGTERM set the flag. Another one, a second or more later, ends the process.
const std::atomic<bool>& catch_interrupts();

}  // namespace uncross
