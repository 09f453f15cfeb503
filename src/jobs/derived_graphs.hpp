// Graphs that explain another one: its planarization, and a subgraph that keeps it from being planar.
#pragma once

#include "formats/writers/document.hpp"
#include "jobs/answer.hpp"

namespace uncross {

// The drawn vertices, and then one for each crossing, called x1, x2 and so on. Each edge becomes a path. Throws
// std::invalid_argument if the answer has no drawing.
[[nodiscard]] Document planarization_of(const Answer& answer);

// A subdivision of K5 or K3,3.
struct Obstruction {
  std::vector<VertexId> branch_vertices;     // five, or three of one side and three of the other
  std::vector<std::vector<VertexId>> paths;  // between them

  [[nodiscard]] const char* kind() const { return branch_vertices.size() == 5 ? "K5" : "K3,3"; }
};

// Nullopt if the graph is planar. Throws InputError for a hypergraph.
[[nodiscard]] std::optional<Obstruction> obstruction_in(const InputGraph& input);

// With just the vertices that it uses.
[[nodiscard]] Document document_of(const Obstruction& obstruction, const std::vector<std::string>& names);
[[nodiscard]] std::string describe(const Obstruction& obstruction, const std::vector<std::string>& names);

}  // namespace uncross
