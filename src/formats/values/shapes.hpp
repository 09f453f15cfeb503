// The shapes in which nested data holds a graph. All throw InputError.
#pragma once

#include <fmt/core.h>

#include <optional>

#include "formats/input_graph.hpp"
#include "formats/values/value.hpp"

namespace uncross {

// Any shape. The formats edgelist, adjlist, matrix and hyperedges in `options` say what a list of lists is.
[[nodiscard]] InputGraph graph_in(const Value& data, const ReadOptions& options);

// `nodes` may be null. `links` has pairs, triples, arrows or records.
[[nodiscard]] InputGraph graph_of_links(const Value* nodes, const Value& links, Directions directions,
                                        const ReadOptions& options);
// A list of edges, of each vertex's neighbours, or of the rows of a matrix.
[[nodiscard]] InputGraph graph_of_rows(const Value& rows, const ReadOptions& options);
// From each vertex to a list of neighbours, or to a map from neighbours to attributes. `nodes` may be null.
[[nodiscard]] InputGraph graph_of_map(const Value* nodes, const Value& map, const ReadOptions& options);
// Records or columns as a data frame has them. Nullopt if it is none.
[[nodiscard]] std::optional<InputGraph> graph_of_frame(const Value& data, const ReadOptions& options);

// Whether a record or an arrow has its two ends under names that need no guess.
[[nodiscard]] bool is_link(const Value& item);
// Cytoscape wraps each node and edge.
[[nodiscard]] const Value& unwrapped(const Value& item);

// Runs `action` on each item and its index, and names the item in the InputError that it throws.
template <class Action>
void for_each_item(const Value& list, const char* what, Action action) {
  if (!list.is_sequence() && !list.is_map()) throw InputError(fmt::format("the {}s are not a list", what));
  for (int index = 0; index < list.size(); ++index) {
    try {
      action(list.at(index), index);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{} {}: {}", what, index + 1, error.what()));
    }
  }
}

}  // namespace uncross
