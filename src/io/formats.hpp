// One reader per file format. Each passes the graphs of `source` to `sink`, and throws InputError if it cannot go on.
#pragma once

#include "io/input_graph.hpp"
#include "io/source.hpp"

namespace uncross {

// graph6 and sparse6, one graph per line, as the lines arrive.
void read_graph6(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_graphml(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_gml(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_edge_list(Source& source, const ReadOptions& options, const GraphSink& sink);
// Hypergraphs.
void read_bench(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_hmetis(Source& source, const ReadOptions& options, const GraphSink& sink);
void read_hyperedge_list(Source& source, const ReadOptions& options, const GraphSink& sink);

}  // namespace uncross
