// The commands of uncross, with their own options.
#pragma once

namespace uncross {

// Returns the exit status.
int run_command_line(int argc, char** argv);

}  // namespace uncross
