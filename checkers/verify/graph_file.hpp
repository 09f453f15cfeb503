// Reads the file of --graph. It knows two plain forms, and refuses all that could be meant otherwise.
#pragma once

#include <istream>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <vector>

namespace verify {

using NamedEdge = std::tuple<std::string, std::string, std::string>;  // ends and weight

// Names are spelled as in a proof.
struct NamedGraph {
  std::vector<NamedEdge> edges;
  std::optional<int> vertices;  // an edge list need not tell
  std::set<std::string> lone_vertices;
};

// One graph in graph6, or lines "u v [weight]" and "v". Throws std::invalid_argument.
NamedGraph read_graph_file(std::istream& file);

}  // namespace verify
