#include "proof/checker_process.hpp"

#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <nlohmann/json.hpp>
#include <system_error>

#include "base/platform.hpp"
#include "base/sibling_program.hpp"

namespace uncross {
namespace {

namespace fs = std::filesystem;

std::string output_of(std::array<std::string, 5> words, const Stop& stop) {
  std::array<int, 2> pipe{};
  if (!open_private_pipe(pipe)) throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, pipe[1], STDOUT_FILENO);
  std::array<char*, 6> arguments{words[0].data(), words[1].data(), words[2].data(), words[3].data(), words[4].data()};
  pid_t child = 0;
  const int failure = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  ::close(pipe[1]);
  constexpr int kPollMilliseconds = 20;
  for (pollfd waiting{pipe[0], POLLIN, 0}; failure == 0 && ::poll(&waiting, 1, kPollMilliseconds) <= 0;) {
    if (stop.reached()) ::kill(child, SIGKILL);
  }
  std::string output;
  std::array<char, 4096> chunk{};
  for (ssize_t bytes = 0; (bytes = ::read(pipe[0], chunk.data(), chunk.size())) > 0;)
    output.append(chunk.data(), bytes);
  ::close(pipe[0]);
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "cannot run " + words[0]);
  ::waitpid(child, nullptr, 0);
  return output;
}

}  // namespace

Verdict run_checker(const fs::path& proof, const Stop& stop) {
  const std::string mebibytes = std::to_string(std::clamp<std::size_t>(memory_of_machine() >> 20, 8, INT32_MAX));
  const auto json = nlohmann::json::parse(output_of({sibling_program("uncross-verify"), "--json", "--memory-limit",
                                                     mebibytes, fs::absolute(proof).string()},
                                                    stop),
                                          nullptr, false);
  if (!json.is_object() && stop.reached()) return {.rejection = "there was no time to check it"};
  if (!json.is_object()) throw Unchecked("uncross-verify ended without a verdict, perhaps for lack of memory");
  if (json.value("out_of_memory", false))
    throw Unchecked("there is too little memory to check the proof here, which says nothing against it");
  if (!json.at("valid").get<bool>()) return {.rejection = json.at("error").get<std::string>()};
  const auto bound = [&](const char* name) { return json.at(name).is_null() ? kInfinite : json.at(name).get<Cost>(); };
  return {"",
          bound("vertices"),
          bound("edges"),
          bound("lower_bound"),
          bound("upper_bound"),
          json.contains("restricted") ? "restricted-minor" : json.value("variant", "plain"),
          json.value("splittable", std::vector<VertexId>()),
          json.value("weighted", false),
          json.value("theorems", Theorems())};
}

}  // namespace uncross
