#include "memory_limit.hpp"

#include <cstdlib>
#include <limits>
#include <new>

namespace {

// Each block starts with its size.
constexpr std::size_t kHeader = alignof(std::max_align_t);
std::size_t limit = std::numeric_limits<std::size_t>::max() / 2;
std::size_t in_use = 0;

}  // namespace

void verify::set_memory_limit(std::size_t bytes) { limit = bytes; }

void* operator new(std::size_t bytes) {
  if (bytes > limit || in_use + bytes > limit) throw std::bad_alloc();
  auto* const block = static_cast<std::size_t*>(std::malloc(bytes + kHeader));
  if (block == nullptr) throw std::bad_alloc();
  *block = bytes + 2 * kHeader;  // malloc has a header of its own
  in_use += *block;
  return block + kHeader / sizeof(std::size_t);
}

void operator delete(void* memory) noexcept {
  if (memory == nullptr) return;
  auto* const block = static_cast<std::size_t*>(memory) - kHeader / sizeof(std::size_t);
  in_use -= *block;
  std::free(block);
}

void operator delete(void* memory, std::size_t /*bytes*/) noexcept { operator delete(memory); }
