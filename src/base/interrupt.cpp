#include "base/interrupt.hpp"

#include <csignal>
#include <cstdint>
#include <ctime>
#include <initializer_list>

namespace uncross {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<std::int64_t> first_millisecond = 0;

// Tools such as timeout(1) deliver one signal twice, which must not cost the answer.
void on_signal(int signal) {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  const std::int64_t millisecond = now.tv_sec * 1000 + now.tv_nsec / 1'000'000;
  std::int64_t first = 0;
  interrupted = true;
  if (signal != SIGINT && signal != SIGTERM) return;  // the others come more than once by themselves
  if (!first_millisecond.compare_exchange_strong(first, millisecond) && millisecond - first >= 1000) {
    static_cast<void>(std::signal(signal, SIG_DFL));
    static_cast<void>(std::raise(signal));
  }
}

}  // namespace

const std::atomic<bool>& catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART;  // an answer that is being written stays whole
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  for (const int signal : {SIGHUP, SIGXCPU, SIGUSR1, SIGUSR2, SIGALRM}) {
    struct sigaction before {};
    sigaction(signal, nullptr, &before);
    if (before.sa_handler != SIG_IGN) sigaction(signal, &action, nullptr);  // nohup keeps its meaning
  }
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  return interrupted;
}

}  // namespace uncross
