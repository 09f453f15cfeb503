// The libFuzzer entry point for the proof checker and its reader of graphs. See scripts/fuzz.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "verify/graph_file.hpp"
#include "verify/proof.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    std::istringstream graph(std::string(data, data + size));
    verify::read_graph_file(graph);
  } catch (const std::invalid_argument&) {
  }
  std::istringstream file(std::string(data, data + size));
  try {
    const verify::Statement proven = verify::check_proof(file);
    if (proven.lower_bound > proven.upper_bound) std::abort();
  } catch (const verify::Rejection&) {
    return 0;
  }
  return 0;
}
