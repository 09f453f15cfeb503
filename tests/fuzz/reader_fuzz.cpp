// The libFuzzer entry point for the readers. The first byte chooses the format, and the second the options. See
// scripts/fuzz.
#include <zlib.h>

#include <cstdlib>

#include "formats/arguments.hpp"
#include "formats/read.hpp"

namespace uncross::test {
namespace {

std::string little_endian(std::size_t value, int bytes) {
  std::string result;
  for (int i = 0; i < bytes; ++i) result += static_cast<char>(value >> 8 * i);
  return result;
}

// An archive without compression, since the checksums would keep the fuzzer from the sheet.
std::string workbook_with(const std::string& sheet) {
  std::string files;
  std::string directory;
  for (const auto& [name, text] : std::initializer_list<std::pair<std::string, std::string>>{
           {"xl/_rels/workbook.xml.rels", "<r><r Id='1' Target='a'/><r Type='/sharedStrings' Target='s'/></r>"},
           {"xl/workbook.xml", "<w><sheets><s name='a' r:id='1'/></sheets></w>"},
           {"xl/s", "<s><si><t>source</t></si><si><r><t>target</t></r></si></s>"},
           {"xl/a", sheet}}) {
    std::string fields = little_endian(20, 8) + little_endian(0, 2);
    fields.append(little_endian(crc32(0, reinterpret_cast<const Bytef*>(text.data()), text.size()), 4))
        .append(little_endian(text.size(), 4))
        .append(little_endian(text.size(), 4))
        .append(little_endian(name.size(), 4));
    directory.append("PK\1\2")
        .append(2, 0)
        .append(fields)
        .append(10, 0)
        .append(little_endian(files.size(), 4))
        .append(name);
    files.append("PK\3\4").append(fields).append(name).append(text);
  }
  return files + directory + "PK\5\6" + little_endian(0, 4) + little_endian(4, 2) + little_endian(4, 2) +
         little_endian(directory.size(), 4) + little_endian(files.size(), 4) + little_endian(0, 2);
}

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
  if (size < 2) return 0;
  static const std::vector<std::string> kFormats = format_names();
  const std::size_t format = data[0] % 64;
  const auto is_set = [&](int bit) { return (data[1] >> bit & 1) != 0; };
  const ReadOptions options{.format = format < kFormats.size() ? kFormats[format] : "",
                            .weights = is_set(0) ? "weight" : "",
                            .header = is_set(1) ? std::optional(is_set(2)) : std::nullopt,
                            .hypergraph = is_set(3),
                            .merge_output_gates = is_set(3) && is_set(2),
                            .names = is_set(4) ? "label" : "",
                            .simple = is_set(5),
                            .ends = is_set(6) ? "2,3" : "",
                            .comments = is_set(7) ? std::optional(is_set(2)) : std::nullopt};
  const std::string text(data + 2, data + size);
  try {
    if (format == 63) {  // as an argument, but never a file
      if (std::optional<InputGraph> graph = graph_of_word(text, options)) test::check_entry(std::move(*graph));
      static_cast<void>(extension_for_text(text));
    }
    Source source = Source::of_text(format == 62 ? test::workbook_with(text) : text);
    read_graphs(source, format == 61 ? ".csv" : "", options, test::check_entry);
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
