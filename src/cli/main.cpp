#include <exception>

#include "cli/command_line.hpp"
#include "cli/exit_status.hpp"
#include "io/text.hpp"

int main(int argc, char** argv) {
  try {
    return uncross::run_command_line(argc, argv);
  } catch (const std::exception& error) {
    uncross::complain(uncross::printable(error.what()));
    return uncross::kBadInput;
  }
}
