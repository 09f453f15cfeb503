#include "support/search_alone.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "proof/statements.hpp"
#include "solver/reduce/bundle.hpp"
#include "solver/upper/book_drawing.hpp"
#include "support/proofs.hpp"

namespace uncross::test {

Cost search_alone(const Graph& graph, bool from_book, std::string* proof, Search::Setup setup,
                  const Formulate& formulate) {
  const ScratchFile file;
  ProofStream stream(file.path);
  Statements statements(&stream);
  statements.input(graph, {});
  std::vector<VertexId> identity(graph.vertices);
  std::iota(identity.begin(), identity.end(), 0);
  const int piece = statements.piece(0, graph, identity, [&](EdgeId e) {
    return std::vector<Flow>{{2 * e, graph.edges[e].crossable() ? graph.edges[e].weight : 1}};
  });
  Incumbent incumbent(graph);
  if (from_book) incumbent.offer(BookDrawing(graph).drawing());
  setup.proof = &stream;
  setup.graph_in_proof = piece;
  Search search(graph, incumbent, formulate, setup);
  search.run(0, [](std::int64_t, const Node*) { return true; });
  const Cost value = search.lower_bound();
  EXPECT_EQ(value, incumbent.cost());
  if (const auto drawing = incumbent.take()) statements.drawing(*drawing);
  statements.claim(value, value);
  EXPECT_EQ(stream.commit(), "");
  EXPECT_EQ(verdict(bytes_of(file.path)), accepted(value, value));
  if (proof != nullptr) *proof += unpacked(bytes_of(file.path));
  return value;
}

}  // namespace uncross::test
