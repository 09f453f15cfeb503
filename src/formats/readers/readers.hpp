// One reader per file format. Each passes the graphs of `source` to `sink`, and throws InputError if it cannot go on.
#pragma once

#include <string_view>

#include "formats/input_graph.hpp"
#include "formats/source.hpp"
#include "formats/tables/table.hpp"
#include "formats/values/value.hpp"

namespace uncross {

using Reader = void(Source& source, const ReadOptions& options, const GraphSink& sink);

// These read as the graphs arrive. The first is for sparse6 and digraph6 too.
Reader read_graph6, read_plantri, read_planar_code, read_multicode;
// With a grammar.
Reader read_graphml, read_gexf, read_gml, read_dot, read_json, read_literals, read_mermaid, read_arrows;
// Tables. The first two also read a matrix, if the options name no format and the table is clearly one.
Reader read_edge_list, read_xlsx, read_matrix, read_adjacency_list, read_multiline_adjlist, read_lgl, read_listg;
// With counts or sections.
Reader read_matrix_market, read_dimacs, read_metis, read_pajek, read_leda, read_tgf, read_rome;
// Hypergraphs.
Reader read_bench, read_blif, read_hmetis, read_hyperedge_list;

// For what another reader has taken apart.
void read_table(Table& table, const ReadOptions& options, const GraphSink& sink);
void read_matrices(const Table& table, const ReadOptions& options, const GraphSink& sink);
void read_hyperedges(Table& table, const ReadOptions& options, const GraphSink& sink);
void read_literal_text(std::string_view text, const ReadOptions& options, const GraphSink& to);
// False if the sink wants no more.
bool read_yosys_design(const Value& design, const ReadOptions& options, const GraphSink& sink);

// One graph in graph6, sparse6 or digraph6. The first takes no header, and only the last takes quotes.
[[nodiscard]] Graph decoded_graph6(std::string_view code);
[[nodiscard]] bool is_graph6(std::string_view code);
[[nodiscard]] InputGraph graph6_input(std::string_view line, const ReadOptions& options);
// As Python prints a string or bytes.
[[nodiscard]] std::string_view without_quotes(std::string_view line);

// Some formats have no signature, and look much like an edge list.
enum class Likeness { kNone, kAlsoAnEdgeList, kClear };
[[nodiscard]] Likeness likeness_to_matrix(const Table& table);
[[nodiscard]] Likeness likeness_to_metis(std::string_view text);
[[nodiscard]] Likeness likeness_to_tgf(std::string_view text);
[[nodiscard]] bool looks_like_rome(std::string_view text);
// These judge by the start of the text.
[[nodiscard]] bool looks_like_arrows(std::string_view text);
[[nodiscard]] bool looks_like_lgl(std::string_view text);
[[nodiscard]] bool looks_like_listg(std::string_view text);
[[nodiscard]] bool looks_like_mermaid(std::string_view text);
[[nodiscard]] bool looks_like_multiline_adjlist(std::string_view text);
[[nodiscard]] bool looks_like_plantri(std::string_view text);
[[nodiscard]] bool is_yosys_design(const Value& document);
// "planar_code", "multicode" or nothing. `bytes` are all of the input, or its start.
[[nodiscard]] std::string_view binary_code_of(std::string_view bytes, bool is_whole);

}  // namespace uncross
