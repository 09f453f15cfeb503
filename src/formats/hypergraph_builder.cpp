#include "formats/hypergraph_builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/size.hpp"

namespace uncross {

int HypergraphBuilder::add_hyperedge(std::string name, Weight weight) {
  if (size_of(names_) == kMaxInputSize)
    throw InputError(fmt::format("there are more than {} hyperedges", kMaxInputSize));
  names_.push_back(std::move(name));
  weights_.push_back(weight);
  return size_of(names_) - 1;
}

void HypergraphBuilder::join(int hyperedge, int other) {
  if (hyperedge != other) add(std::min(hyperedge, other), ~std::max(hyperedge, other));
}

void HypergraphBuilder::add(int hyperedge, int member) {
  if (size_of(incidences_) == kMaxInputSize)
    throw InputError(fmt::format("the hyperedges have more than {} members", kMaxInputSize));
  if (seen_.insert(static_cast<std::uint64_t>(hyperedge) << 32 | static_cast<std::uint32_t>(member), 0))
    incidences_.emplace_back(hyperedge, member);
}

InputGraph HypergraphBuilder::finish() {
  if (!options_.uncrossable.empty()) throw InputError("a hypergraph has no uncrossable edges");
  InputGraph result = vertices_.finish();
  const VertexId first = result.graph.vertices;
  if (first + size_of(names_) > kMaxInputSize)
    throw InputError(fmt::format("there are more than {} vertices and hyperedges", kMaxInputSize));
  for (const auto& [hyperedge, member] : incidences_)
    result.graph.edges.push_back({member < 0 ? first + ~member : member, first + hyperedge, weights_[hyperedge]});
  result.graph.vertices += size_of(names_);
  result.vertex_names.insert(result.vertex_names.end(), names_.begin(), names_.end());
  result.hyperedges = size_of(names_);
  return result;
}

InputGraph as_hypergraph(InputGraph input) {
  const std::vector<Edge> edges = std::exchange(input.graph.edges, {});
  const Looks looks{std::exchange(input.looks.is_directed, false) || input.directions == Directions::kDeclared,
                    {},
                    std::exchange(input.looks.edges, {})};
  input.directions = Directions::kNone;
  for (EdgeId e = 0; e < size_of(edges); ++e) {
    const auto [u, v, weight] = edges[e];
    for (const VertexId end : {u, v}) {
      const bool is_head = input.graph.edge_count() > 0 && input.graph.edges.back().v == input.graph.vertices;
      if (is_head && u == v) break;
      input.looks.edges.set(input.graph.edge_count(), "color", looks.edges.value(e, "color"));
      if (looks.has_arrow(e, is_head)) input.looks.edges.set(input.graph.edge_count(), "dir", "back");
      input.graph.edges.push_back({end, input.graph.vertices, weight});
    }
    ++input.graph.vertices;
  }
  for (std::size_t e = 1; e <= edges.size(); ++e) input.vertex_names.push_back(fmt::format("edge {}", e));
  input.hyperedges = size_of(edges);
  return input;
}

}  // namespace uncross
