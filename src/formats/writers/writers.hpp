// One writer per file format. Each returns the text of one graph, and throws InputError if the format cannot hold it.
#pragma once

#include <string>
#include <string_view>

#include "formats/writers/document.hpp"

namespace uncross {

// These two also write the geometry.
[[nodiscard]] std::string as_graphml(const Document& document);
[[nodiscard]] std::string as_dot(const Document& document);

[[nodiscard]] std::string as_gml(const Document& document);
[[nodiscard]] std::string as_node_link_json(const Document& document);
[[nodiscard]] std::string as_graph6(const Document& document);
[[nodiscard]] std::string as_sparse6(const Document& document);
[[nodiscard]] std::string as_dimacs(const Document& document);
[[nodiscard]] std::string as_edge_list(const Document& document);
[[nodiscard]] std::string as_csv(const Document& document);
[[nodiscard]] std::string as_tsv(const Document& document);

// Whether a spreadsheet would take this for a formula. Then CSV and TSV have an apostrophe before it.
[[nodiscard]] bool looks_like_formula(std::string_view cell);
[[nodiscard]] std::string spreadsheet_cell(std::string_view text);

}  // namespace uncross
