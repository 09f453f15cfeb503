// What a lemma says about a part of the searched graph.
#pragma once

#include <span>
#include <vector>

#include "proof/reason.hpp"
#include "solver/lower/search/model.hpp"

namespace uncross {

// A graph for which a bound is proven, drawn along another one: its host.
struct Copy {
  [[nodiscard]] bool is_induced() const { return paths.size() == 0; }
  // In a host that has vertex `images[v]` for each `v` of the present one, and no other edges among those.
  [[nodiscard]] Copy moved(std::span<const VertexId> images) const;

  int lemma = 0;  // the number of its graph: in the proof, or in a catalogue
  int crossings = 0;
  std::vector<VertexId> vertices;  // the images of that graph's vertices
  Lists paths;                     // the vertices along each of its edges, in any order; none if it is induced
  std::vector<int> owned;          // for each path, how many of its edges belong to its start. The rest are its end's
  int toll = 0;                    // what crossings at the host's vertices may account for; 0 if no paths overlap
};

// The host's crossings that sum to `crossings - toll` at least. They repeat only if paths overlap.
[[nodiscard]] std::vector<Literal> literals_of(const Copy& copy, const Model& host);
// Its `copy` or `along` row.
[[nodiscard]] Reason reason_for(const Copy& copy, const Model& host);

}  // namespace uncross
