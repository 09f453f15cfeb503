#include "formats/simplify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/flat_map.hpp"
#include "base/rng.hpp"
#include "base/size.hpp"
#include "base/text.hpp"

namespace uncross {
namespace {

std::uint64_t key_of_pair(VertexId u, VertexId v) {
  return static_cast<std::uint64_t>(u) << 32 | static_cast<std::uint64_t>(v);
}

}  // namespace

void simplify(InputGraph& input) {
  if (input.hyperedges) throw InputError("--simple is for graphs, and this is a hypergraph");
  FlatMap seen;
  std::vector<Edge> kept;
  const AttributeList looks = std::exchange(input.looks.edges, {});
  for (EdgeId e = 0; e < input.graph.edge_count(); ++e) {
    const Edge& edge = input.graph.edges[e];
    if (edge.u == edge.v || !seen.insert(key_of_pair(std::min(edge.u, edge.v), std::max(edge.u, edge.v)), 0)) continue;
    input.looks.edges.add(size_of(kept), looks[e]);
    kept.push_back(edge);
  }
  std::erase_if(input.notes, [](const std::string& note) { return note.find("--simple") != std::string::npos; });
  if (const auto dropped = std::ssize(input.graph.edges) - std::ssize(kept); dropped > 0)
    input.notes.push_back(
        fmt::format("{} left out", counted(dropped, "loop or parallel edge was", "loops and parallel edges were")));
  input.graph.edges = std::move(kept);
}

bool has_parallel_edges(const Graph& graph, bool is_directed) {
  FlatMap seen;
  return !std::ranges::all_of(graph.edges, [&](const Edge& edge) {
    return seen.insert(is_directed || edge.u < edge.v ? key_of_pair(edge.u, edge.v) : key_of_pair(edge.v, edge.u), 0);
  });
}

void note_doubled_edges(InputGraph& input) {
  std::uint64_t balance = 0;  // of hashes, so that nothing need be sorted
  int links = 0;
  for (const Edge& edge : input.graph.edges) {
    balance += mix(key_of_pair(edge.u, edge.v)) - mix(key_of_pair(edge.v, edge.u));
    links += edge.u == edge.v ? 0 : 1;
  }
  if (balance == 0 && links > 2)
    input.notes.emplace_back("every edge is listed in both directions, and so counts twice; --simple counts it once");
}

}  // namespace uncross
