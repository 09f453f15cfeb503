// The steps of a proof outside the search: the graph, its pieces, the drawing and the claim.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "graph/subdivision.hpp"
#include "proof/average.hpp"
#include "proof/routing.hpp"
#include "proof/stream.hpp"
#include "uncross/drawing.hpp"
#include "uncross/point.hpp"

namespace uncross {

// For one thread at a time. Nothing is written if the stream is null.
class Statements {
 public:
  explicit Statements(ProofStream* stream) : stream_(stream) {}

  [[nodiscard]] ProofStream* stream() const { return stream_; }

  // The input is graph number 0, unless a variant derives that from it.
  void input(const Graph& graph, std::span<const std::string> vertex_names, std::string_view variant = "");
  // What follows the input of a variant.
  void marked(const std::vector<bool>& marks);
  void expansion(const Graph& input, const Graph& drawn, std::span<const VertexId> origin);
  void members(std::span<const std::uint64_t> members);

  // These return the number of the new graph. `flow_of(e)` is a range of {dart of the parent, amount}.
  template <class FlowOf>
  int piece(int parent, const Graph& graph, std::span<const VertexId> vertex_in_parent, FlowOf flow_of) {
    if (stream_ == nullptr) return ++pieces_;
    begin("piece").number(parent);
    put_graph(graph);
    put_numbers(vertex_in_parent);
    for (EdgeId e = 0; e < graph.edge_count(); ++e) {
      text_.number(static_cast<std::int64_t>(flow_of(e).size()));
      for (const auto& [dart, amount] : flow_of(e)) text_.number(dart).number(amount);
      end_line();
    }
    send();
    return ++pieces_;
  }
  int lemma(const Graph& graph);
  // Copies a whole proof into this one.
  int include(const std::filesystem::path& proof);
  int include_frames(std::string_view proof);
  // Copies what follows the input in a proof of the plain crossing number. The stream is not null.
  void copy_steps(const std::filesystem::path& proof) { copy(proof, false); }
  [[nodiscard]] int graphs() const { return pieces_ + 1; }

  void euler(int graph);
  void parity(int graph);
  void coset(int graph, Cost bound);
  void extend(int graph, Cost crossings);
  void average(int graph, const Average& average);
  void theorem(int graph, std::string_view name);
  // `base` is the complete graph to count from, or nullopt for the Harary-Hill theorem.
  void route(int graph, std::optional<int> base, const Routing& routing);
  struct Term {
    int graph = 0;
    std::span<const VertexId> images;
  };
  void sum(int graph, std::span<const Term> terms);
  void conclude(int graph);

  // The lower bounds of variants. `mask` names the graphs of a simultaneous drawing that the part is in.
  void part(const Subdivision& part, std::optional<std::uint64_t> mask = {});
  void count(std::span<const EdgeId> contracted);
  void attach(EdgeId edge);
  using Pairs = std::vector<std::pair<EdgeId, EdgeId>>;
  void flip(std::pair<EdgeId, EdgeId> pair);
  void pack(const std::vector<Pairs>& sets);

  void drawing(const Drawing& drawing);
  void coordinates(std::span<const GridPoint> at);
  void claim(Cost lower_bound, Cost upper_bound);

 private:
  void copy(const std::filesystem::path& proof, bool with_input);
  // A step that std::bad_alloc has cut off is dropped when the next one begins.
  ProofText& begin(std::string_view step);
  void send();
  void put_graph(const Graph& graph);
  void put_numbers(std::span<const int> numbers);
  void put_cost(Cost cost);
  void end_line();

  ProofStream* stream_;
  ProofText text_;
  std::size_t whole_ = 0;  // of the text: the steps that are complete
  bool is_half_sent_ = false;
  int pieces_ = 0;
};

}  // namespace uncross
