// `uncross serve`: becomes the program uncross-serve.
#pragma once

#include "web/settings.hpp"

namespace uncross {

// Only returns by throwing std::system_error.
[[noreturn]] int run_serve(const ServeSettings& settings);

}  // namespace uncross
