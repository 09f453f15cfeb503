// Turns what was read into an instance of a variant.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/input_graph.hpp"
#include "uncross/variants.hpp"

namespace uncross {

struct Question {
  Instance instance;
  std::vector<std::string> vertex_names;
  std::vector<std::string> notes;
  std::optional<int> hyperedges;         // as in InputGraph
  std::vector<std::string> graph_names;  // of a simultaneous drawing
};

constexpr bool is_about_hypergraphs(Variant variant) {
  return variant == Variant::kHypergraphTree || variant == Variant::kHypergraphPoint;
}

// For any variant but kSimultaneous. Each of `splittable` is a vertex's name, or several with commas between them; none
// stands for all. Throws InputError if the input does not suit the variant.
[[nodiscard]] Question question_about(InputGraph input, Variant variant, const std::vector<std::string>& splittable);

// Adds a graph to a question for kSimultaneous. Vertices are matched by name, and edges by their ends; the k-th of
// several parallel edges matches the k-th. Throws InputError.
void add_simultaneous_graph(Question& question, const std::string& name, const InputGraph& input);

}  // namespace uncross
