// Turns what was read into an instance of a variant.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/named_inputs.hpp"
#include "jobs/request.hpp"

namespace uncross {

struct Question {
  std::string name;
  Instance instance;
  std::vector<std::string> vertex_names;
  std::vector<std::string> notes;
  std::optional<int> hyperedges;         // as in InputGraph
  std::vector<std::string> graph_names;  // of a simultaneous drawing
  double read_seconds = 0;
  std::string format;  // as in InputGraph; empty if it came from no text
  std::vector<std::string> columns;
  bool is_one_of_several = false;
  Looks looks;

  // The name of the variant, or restricted-minor if a vertex that could gain by being split may not be.
  [[nodiscard]] std::string_view problem() const;
  [[nodiscard]] bool has_pins() const;
  [[nodiscard]] int vertices() const { return instance.graph.vertices - hyperedges.value_or(0); }
  // Or the hyperedges.
  [[nodiscard]] int edges() const { return hyperedges.value_or(instance.graph.edge_count()); }
};

constexpr bool is_about_hypergraphs(Variant variant) {
  return variant == Variant::kHypergraphTree || variant == Variant::kHypergraphPoint;
}

// For any variant but kSimultaneous. Throws InputError if the input is one, or does not suit the variant.
[[nodiscard]] Question question_about(NamedInput named, const Request& request);
// For any variant. Only kSimultaneous has more than one input.
[[nodiscard]] Question question_about(const std::string& name, std::vector<InputGraph> inputs, const Request& request);

// Such as "edgelist, columns from and to".
[[nodiscard]] std::string describe_reading(const Question& question);

// Throws std::invalid_argument if solve() would refuse its graph.
void require_solvable(const Question& question);

// Adds a graph to a question for kSimultaneous. Vertices are matched by name, and edges by their ends; the k-th of
// several parallel edges matches the k-th. Throws InputError.
void add_simultaneous_graph(Question& question, const std::string& name, const InputGraph& input);

}  // namespace uncross
