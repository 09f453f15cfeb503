#include <exception>

#include "cli/command_line.hpp"
#include "cli/commands.hpp"

int main(int argc, char** argv) {
  try {
    return uncross::run_command_line(argc, argv);
  } catch (const std::exception& error) {
    uncross::complain(error.what());
    return uncross::kBadInput;
  }
}
