// Collects a hypergraph, as the graph that joins a new vertex for each hyperedge to its members.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/builder.hpp"

namespace uncross {

// Members throw InputError without a line, like those of Builder.
class HypergraphBuilder {
 public:
  // `options` outlives the builder.
  explicit HypergraphBuilder(const ReadOptions& options) : options_(options), vertices_(kNoAttributes) {}

  VertexId vertex(std::string_view name) { return vertices_.vertex(name); }
  int add_hyperedge(std::string name, Weight weight = 1);
  // Saying either twice has no effect.
  void add_member(int hyperedge, VertexId vertex) { add(hyperedge, vertex); }
  void join(int hyperedge, int other);

  [[nodiscard]] InputGraph finish();

 private:
  static inline const ReadOptions kNoAttributes;

  void add(int hyperedge, int member);

  const ReadOptions& options_;
  Builder vertices_;
  std::vector<std::string> names_;
  std::vector<Weight> weights_;
  std::vector<std::pair<int, int>> incidences_;  // a hyperedge, and a vertex or the complement of a hyperedge
  FlatMap seen_;
};

// Each edge becomes a hyperedge.
[[nodiscard]] InputGraph as_hypergraph(InputGraph input);

}  // namespace uncross
