// The libFuzzer entry point for the proof checker. See scripts/fuzz.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "verify/proof.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::istringstream file(std::string(data, data + size));
  try {
    const verify::Statement proven = verify::check_proof(file);
    if (proven.lower_bound > proven.upper_bound) std::abort();
  } catch (const verify::Rejection&) {
    return 0;
  }
  return 0;
}
