#include "base/platform.hpp"

#include <fcntl.h>
#include <sched.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <string>
#include <vector>

namespace uncross {
namespace {

// Room for 8,192 cores, the most that Linux can be built for. One cpu_set_t has room for 1,024.
using CoreSet = std::array<cpu_set_t, 8>;

constinit CoreSet cores_at_start{};

}  // namespace

int usable_cores() {
  CoreSet cores{};
  return ::sched_getaffinity(0, sizeof cores, cores.data()) == 0 ? CPU_COUNT_S(sizeof cores, cores.data()) : 1;
}

void hide_other_cores() {
  const int current = ::sched_getcpu();
  if (current < 0 || ::sched_getaffinity(0, sizeof(CoreSet), cores_at_start.data()) != 0) return;
  CoreSet one{};
  CPU_SET_S(current, sizeof one, one.data());
  ::sched_setaffinity(0, sizeof one, one.data());
}

// The kernel refuses an empty set, which is right if nothing was hidden.
void show_other_cores() { ::sched_setaffinity(0, sizeof(CoreSet), cores_at_start.data()); }

const char* link_to_own_program() { return "/proc/self/exe"; }

bool open_private_pipe(std::array<int, 2>& ends) { return ::pipe2(ends.data(), O_CLOEXEC) == 0; }

// closefrom() needs glibc 2.34, which many clusters lack.
void close_inherited_files() {
  std::vector<int> descriptors;
  for (const auto& entry : std::filesystem::directory_iterator("/proc/self/fd"))
    descriptors.push_back(std::stoi(entry.path().filename().string()));
  for (const int descriptor : descriptors) {
    if (descriptor > STDERR_FILENO) ::close(descriptor);
  }
}

void die_with_parent() { ::prctl(PR_SET_PDEATHSIG, SIGKILL); }

}  // namespace uncross
