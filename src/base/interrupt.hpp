// Turns the signals that would end a run into a flag.
#pragma once

#include <atomic>

namespace uncross {

// From now on SIGINT, SIGTERM, a lost terminal and the warnings of a scheduler or of ulimit set the flag, and writing
// to a closed pipe fails. Another SIGINT or SIGTERM, a second or more later, ends the process.
const std::atomic<bool>& catch_interrupts();

}  // namespace uncross
