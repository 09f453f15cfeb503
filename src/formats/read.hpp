// Reads the graphs behind one argument of the command line, in whatever format they are.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/input_graph.hpp"
#include "formats/source.hpp"

namespace uncross {

// What --format accepts.
[[nodiscard]] std::vector<std::string> format_names();

// The name of the file without its extension, and without .gz; "stdin" for "-".
[[nodiscard]] std::string stem_of(const std::string& argument);
// The same for a file, and otherwise the argument itself, if that is short.
[[nodiscard]] std::string graph_name_of(const std::string& argument);
// For messages.
[[nodiscard]] std::string place_of(const std::string& argument);
// With its dot, and without .gz.
[[nodiscard]] std::string extension_of(const std::string& argument);

// `argument` is a file, "-" for standard input or, if there is no such file, a graph: its name, its graph6 or its
// edges. `sink` is called at least once, and gets every error.
void read_graphs(const std::string& argument, const ReadOptions& options, const GraphSink& sink);

// For an argument that must hold exactly one graph. Throws InputError, which names the argument.
[[nodiscard]] InputGraph read_one_graph(const std::string& argument, const ReadOptions& options);

// `extension` includes its dot, and may be empty. Throws InputError if the rest of the source cannot be read.
void read_graphs(Source& source, std::string_view extension, const ReadOptions& options, const GraphSink& sink);

}  // namespace uncross
