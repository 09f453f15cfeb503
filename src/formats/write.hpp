// The formats in which a graph can be written.
#pragma once

#include "formats/input_graph.hpp"
#include "formats/writers/document.hpp"

namespace uncross {

struct OutputFormat {
  std::string_view name;
  std::string_view other_extension;
  std::string (*write)(const Document&);
  bool holds_several;
  std::optional<int> numbers_from;  // if it holds no names
};

[[nodiscard]] std::vector<std::string> output_format_names();

// The one that is `wanted`, or if that is empty the one of the path's extension. Throws std::invalid_argument.
[[nodiscard]] const OutputFormat& output_format(const std::string& wanted, const std::string& path);

// Adds notes on what the format cannot keep.
void note_losses(InputGraph& input, const OutputFormat& format);

}  // namespace uncross
