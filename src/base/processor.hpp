// The processors: how many there are, and the time that they have spent.
#pragma once

#include <ctime>

#include "base/platform.hpp"

namespace uncross {

// `threads`, or if that is 0 the cores that this process may use.
inline int threads_or_cores(int threads) { return threads > 0 ? threads : usable_cores(); }

// By the calling thread alone, or by the whole process.
inline double processor_seconds(bool whole_process = false) {
  timespec time{};
  clock_gettime(whole_process ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

}  // namespace uncross
