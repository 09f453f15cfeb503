// The libFuzzer entry point for the readers. The first byte chooses the format and the options. See scripts/fuzz.
#include <cstdlib>

#include "formats/read.hpp"

namespace uncross::test {
namespace {

bool check_entry(GraphOrError entry) {
  const auto* input = std::get_if<InputGraph>(&entry);
  if (input == nullptr) return true;
  const int vertices = input->graph.vertices;
  for (const auto& [u, v, weight] : input->graph.edges) {
    if (u < 0 || v < 0 || u >= vertices || v >= vertices || weight < 1) std::abort();
  }
  if (std::ssize(input->vertex_names) != vertices) std::abort();
  return true;
}

}  // namespace
}  // namespace uncross::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace uncross;
  if (size == 0) return 0;
  static const std::vector<std::string> kFormats = format_names();
  const std::size_t format = data[0] % 32;
  const ReadOptions options{.format = format < kFormats.size() ? kFormats[format] : "",
                            .weights = (data[0] & 32) != 0 ? "weight" : "",
                            .names = (data[0] & 64) != 0 ? "label" : "",
                            .simple = (data[0] & 128) != 0};
  try {
    Source source = Source::of_text(std::string(data + 1, data + size));
    read_graphs(source, "", options, test::check_entry);
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
