// What all commands print in the same way.
#include <cstdio>

#include "base/text.hpp"
#include "cli/commands.hpp"

namespace uncross {

void complain(const std::string& message) {
  static_cast<void>(std::fputs(("uncross: " + printable(message) + "\n").c_str(), stderr));
}

void print_answer(const Answer& answer, bool as_json) {
  const auto print = [](std::string_view text) { static_cast<void>(std::fwrite(text.data(), 1, text.size(), stdout)); };
  as_json ? write_json(answer, print) : print(as_text(answer));
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
    throw std::system_error(errno, std::generic_category(), "cannot write the answer");
}

}  // namespace uncross
