// What all commands print in the same way.
#include <unistd.h>

#include <csignal>
#include <cstdio>

#include "base/atomic_file.hpp"
#include "base/interrupt.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "proof/theorems.hpp"

namespace uncross {
namespace {

// Saves the answer in the working folder, or else in that for temporary files. Returns what to tell the user.
std::string rescue(const Answer& answer) {
  std::error_code ignored;
  for (const std::filesystem::path& folder : {std::filesystem::path(), std::filesystem::temp_directory_path(ignored)}) {
    const std::filesystem::path path = folder / ("uncross-answer-" + std::to_string(::getpid()) + ".json");
    try {
      AtomicFile file(path);
      write_json(answer, [&](std::string_view part) { file.write(part); });
      file.commit();
      return "; it is saved in " + path.string();
    } catch (const std::system_error&) {  // the next folder may be on another disk
    }
  }
  return "; its drawing is lost";
}

}  // namespace

void complain(const std::string& message) {
  static_cast<void>(std::fputs(("uncross: " + printable(message) + "\n").c_str(), stderr));
}

void write_output(const std::string& path, const std::string& text) {
  if (!path.empty() && path != "-") return write_whole_file(path, text);
  if (std::fwrite(text.data(), 1, text.size(), stdout) < text.size() || std::fflush(stdout) != 0)
    throw std::system_error(errno, std::generic_category(), "cannot write the graph");
}

void print_answer(const Answer& answer, bool as_json) {
  const auto print = [](std::string_view text) { static_cast<void>(std::fwrite(text.data(), 1, text.size(), stdout)); };
  as_json ? write_json(answer, print) : print(as_text(answer));
  if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return;
  const int cause = errno;
  if (cause == EPIPE && !catch_interrupts()) {  // the reader has had enough
    static_cast<void>(std::signal(SIGPIPE, SIG_DFL));
    static_cast<void>(std::raise(SIGPIPE));
  }
  const Result& result = answer.found.result;
  throw std::runtime_error("cannot write the answer: " + std::generic_category().message(cause) + ". " +
                           answer.question.name + ": " +
                           describe_bounds(result.lower_bound, result.upper_bound, answer.question.problem()) +
                           (result.theorems.empty() ? "" : ", by " + describe_theorems(result.theorems)) +
                           (catch_interrupts() || result.seconds >= 1 ? rescue(answer) : ""));
}

}  // namespace uncross
