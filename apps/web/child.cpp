#include "web/child.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <utility>

#include "base/platform.hpp"
#include "base/stop.hpp"

namespace uncross {
namespace {

// In a process group of its own, writing to `output`. The child closes the other files that it inherits.
int spawn_task(pid_t& child, std::string task, std::string folder, int output) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  std::string name = "uncross-serve";
  std::string parent = std::to_string(::getpid());
  std::array<char*, 5> arguments{name.data(), task.data(), folder.data(), parent.data(), nullptr};
  const int failure = posix_spawn(&child, link_to_own_program(), &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return failure;
}

// False at the end of the output.
bool read_reports(int descriptor, std::string& text, const std::function<void(const nlohmann::json&)>& on_report) {
  constexpr int kPollMilliseconds = 20;
  pollfd waiting{descriptor, POLLIN, 0};
  if (::poll(&waiting, 1, kPollMilliseconds) <= 0) return true;
  std::array<char, 4096> chunk{};
  const ssize_t bytes = ::read(descriptor, chunk.data(), chunk.size());
  if (bytes <= 0) return false;
  text.append(chunk.data(), bytes);
  for (std::size_t end = 0; (end = text.find('\n')) != std::string::npos; text.erase(0, end + 1)) {
    const auto report = nlohmann::json::parse(text.substr(0, end), nullptr, false);
    if (report.is_object()) on_report(report);
  }
  return true;
}

}  // namespace

std::string run_child(const std::string& task, const std::filesystem::path& folder, double seconds,
                      const std::function<void(const nlohmann::json&)>& on_report, const std::function<Wish()>& wish) {
  std::array<int, 2> pipe{};
  if (!open_private_pipe(pipe)) return "the server has too many open files";
  pid_t child = 0;
  const int failure = spawn_task(child, task, folder.string(), pipe[1]);
  ::close(pipe[1]);
  const Stop stop(seconds, nullptr);
  std::string text;
  for (bool is_told = false; failure == 0 && read_reports(pipe[0], text, on_report);) {
    const Wish now = wish();
    if (now == Wish::kDie || stop.reached()) ::kill(-child, SIGKILL);
    if (now == Wish::kWrapUp && !std::exchange(is_told, true)) ::kill(child, SIGINT);
  }
  ::close(pipe[0]);
  if (failure != 0) return "the server cannot start a process: " + std::generic_category().message(failure);
  int status = 0;
  ::waitpid(child, &status, 0);
  if (status == 0) return "";
  return stop.reached() ? fmt::format("it took more than {:.0f} s, and was ended", seconds)
                        : "its process ended early, perhaps for lack of memory";
}

}  // namespace uncross
