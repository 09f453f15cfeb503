// The HTTP routes. See docs/web.md.
#pragma once

#include "jobs/request.hpp"

namespace uncross {

// Until SIGINT or SIGTERM. Throws if it cannot start.
void serve(const ServeSettings& settings);

}  // namespace uncross
