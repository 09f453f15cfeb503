// The time that processors have spent, without waiting.
#pragma once

#include <ctime>

namespace uncross {

// By the calling thread alone, or by the whole process.
inline double processor_seconds(bool whole_process = false) {
  timespec time{};
  clock_gettime(whole_process ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

}  // namespace uncross
