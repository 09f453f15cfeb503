// One reader per file format. Each passes the graphs of `source` to `sink`, and throws InputError if it cannot go on.
#pragma once

#include <string_view>

#include "formats/input_graph.hpp"
#include "formats/source.hpp"
#include "formats/table.hpp"

namespace uncross {

// graph6, sparse6 and digraph6, one graph per line, as the lines arrive.
void read_graph6(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_graphml(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_gexf(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_gml(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_dot(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_json(Source& source, const ReadOptions& options, const GraphSink& sink);
// Also reads a matrix, if the options name no format and the table is clearly one.
void read_edge_list(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_adjacency_list(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_matrix(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_matrix_market(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_dimacs(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_metis(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_pajek(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_leda(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_tgf(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_rome(Source& source, const ReadOptions& options, const GraphSink& sink);
// Hypergraphs.
void read_bench(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_hmetis(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_hyperedge_list(Source& source, const ReadOptions& options, const GraphSink& sink);

// Some formats have no signature, and look much like an edge list.
enum class Likeness { kNone, kAlsoAnEdgeList, kClear };
[[nodiscard]] Likeness likeness_to_matrix(const Table& table);
[[nodiscard]] Likeness likeness_to_metis(std::string_view text);
[[nodiscard]] Likeness likeness_to_tgf(std::string_view text);
[[nodiscard]] bool looks_like_rome(std::string_view text);
void read_matrices(const Table& table, const ReadOptions& options, const GraphSink& sink);

}  // namespace uncross
