// `uncross serve`: becomes the program uncross-serve.
#include <unistd.h>

#include "base/sibling_program.hpp"
#include "cli/commands.hpp"
#include "jobs/serve_settings.hpp"

namespace uncross {

int run_serve(const Request& request) {
  const std::string program = sibling_program("uncross-serve");
  export_serve_settings(request);
  ::execlp(program.c_str(), program.c_str(), nullptr);
  throw std::system_error(errno, std::generic_category(), "cannot run " + program);
}

}  // namespace uncross
