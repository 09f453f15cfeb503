// Caps the memory of the whole program: past the limit, allocation throws std::bad_alloc.
#pragma once

#include <cstddef>

namespace verify {

void set_memory_limit(std::size_t bytes);

}  // namespace verify
