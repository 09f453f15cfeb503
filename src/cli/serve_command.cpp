#include "cli/serve_command.hpp"

#include <unistd.h>

#include "base/sibling_program.hpp"

namespace uncross {

int run_serve(const ServeSettings& settings) {
  const std::string program = sibling_program("uncross-serve");
  ::setenv(kSettingsVariable, nlohmann::json(settings).dump().c_str(), 1);
  ::execlp(program.c_str(), program.c_str(), nullptr);
  throw std::system_error(errno, std::generic_category(), "cannot run " + program);
}

}  // namespace uncross
