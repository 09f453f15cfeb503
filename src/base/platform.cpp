#include "base/platform.hpp"

#include <fcntl.h>
#include <malloc.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

namespace uncross {
namespace {

// Room for 8,192 cores, the most that Linux can be built for. One cpu_set_t has room for 1,024.
using CoreSet = std::array<cpu_set_t, 8>;

constinit CoreSet cores_at_start{};

// The least of the process's groups and those above them, in version 1 or 2 of the interface.
std::size_t limit_of_control_groups() {
  std::size_t least = SIZE_MAX;
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool is_old = line.find(":memory:") != std::string::npos;
    if (!is_old && !line.starts_with("0::")) continue;
    for (std::string group = line.substr(line.find(':', line.find(':') + 1) + 1) + "/"; !group.empty();) {
      group.resize(group.rfind('/'));
      std::ifstream file(is_old ? "/sys/fs/cgroup/memory" + group + "/memory.limit_in_bytes"
                                : "/sys/fs/cgroup" + group + "/memory.max");
      if (std::size_t limit = 0; file >> limit) least = std::min(least, limit);
    }
  }
  return least;
}

double share_in_use(std::size_t resident_limit) {
  std::array<double, 6> pages{};  // mapped, resident, shared, code, unused, data
  std::ifstream sizes("/proc/self/statm");
  for (double& count : pages) sizes >> count;
  const auto share_of = [](double count, auto resource) {
    rlimit limit{RLIM_INFINITY};
    ::getrlimit(resource, &limit);
    return count / static_cast<double>(limit.rlim_cur);
  };
  // Libraries' pages can be dropped and read again, so they do not count.
  return static_cast<double>(::sysconf(_SC_PAGESIZE)) *
         std::max({(pages[1] - pages[2]) / static_cast<double>(resident_limit), share_of(pages[0], RLIMIT_AS),
                   share_of(pages[5], RLIMIT_DATA)});
}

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

std::size_t memory_of_machine() {
  static const std::size_t bytes =
      std::min<std::size_t>(::sysconf(_SC_PHYS_PAGES) * ::sysconf(_SC_PAGESIZE), limit_of_control_groups());
  return bytes;
}

double share_of_memory_in_use(std::size_t own_limit) {
  const std::size_t limit = own_limit > 0 ? std::min(own_limit, memory_of_machine()) : memory_of_machine();
  if (const double share = share_in_use(limit); share < 0.5) return share;
#ifdef __GLIBC__
  ::malloc_trim(0);
#endif
  return share_in_use(limit);
}

int open_unnamed_file(const std::filesystem::path& folder, int mode) {
  static const bool can_be_named = ::access("/proc/self/fd", X_OK) == 0;
  return can_be_named ? ::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode) : -1;
}

bool name_file(int descriptor, const std::filesystem::path& path) {
  const std::string link = "/proc/self/fd/" + std::to_string(descriptor);
  return ::linkat(AT_FDCWD, link.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

void sync_disk_of(const std::filesystem::path& folder) {
  const int descriptor = ::open(folder.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return;
  ::syncfs(descriptor);
  ::close(descriptor);
}

}  // namespace uncross
