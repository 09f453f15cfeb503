// uncross-serve: the server, or with arguments one of its children. It is a program of its own so that uncross does not
// load the libraries for HTTP and SQL at every start.
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

#include "base/platform.hpp"
#include "base/text.hpp"
#include "jobs/serve_settings.hpp"
#include "web/server.hpp"
#include "web/tasks.hpp"

namespace uncross {
namespace {

void confine(const ServeSettings& settings) {
  constexpr rlim_t kLargestFile = rlim_t{1} << 30;
  constexpr int kNiceness = 10;  // so that the server answers first
  const auto cap = [](auto resource, rlim_t most) {
    rlimit limit{};
    ::getrlimit(resource, &limit);
    limit.rlim_cur = limit.rlim_max = std::min(limit.rlim_cur, most);
    ::setrlimit(resource, &limit);
  };
  close_inherited_files();
#ifndef UNCROSS_SANITIZE_THREADS  // which needs all of the address space
  cap(RLIMIT_AS, static_cast<rlim_t>(settings.max_memory) << 20);
#endif
  cap(RLIMIT_FSIZE, kLargestFile);
  cap(RLIMIT_CORE, 0);
  cap(RLIMIT_CPU,
      rlim_t{2} * (settings.max_seconds + 60) * settings.threads);  // for a checker that outlives the server
  ::setpriority(PRIO_PROCESS, 0, kNiceness);
  die_with_parent();
}

}  // namespace
}  // namespace uncross

int main(int argc, char** argv) {
  using namespace uncross;
  try {
    const ServeSettings settings = exported_serve_settings();
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    if (argc != 4) return serve(settings), 0;
    confine(settings);
    if (std::to_string(::getppid()) == argv[3]) run_task(argv[1], argv[2], settings);  // or else the server has died
    return 0;
  } catch (const std::exception& error) {
    static_cast<void>(std::fputs(("uncross: " + printable(error.what()) + "\n").c_str(), stderr));
    return 2;
  }
}
