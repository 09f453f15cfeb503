// Proofs written by hand, and the faults that the checker has to catch in them.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "support/graphs.hpp"
#include "support/proofs.hpp"

namespace uncross::test {

struct Fault {
  std::string right;
  std::string wrong;
  std::string cause;
};

inline void expect_faults_are_caught(const std::string& proof, const std::vector<Fault>& faults) {
  ASSERT_TRUE(verdict(proof).starts_with("accepted")) << verdict(proof);
  for (const auto& [right, wrong, cause] : faults) {
    const std::size_t at = proof.rfind(right);
    ASSERT_NE(at, std::string::npos) << right;
    const std::string outcome = verdict(std::string(proof).replace(at, right.size(), wrong));
    EXPECT_TRUE(outcome.starts_with("line ") && outcome.find(cause) != std::string::npos) << wrong << ": " << outcome;
  }
}

inline std::string header(const Graph& graph) { return "uncross-proof 2 graph " + spelled(graph); }

inline std::string as_its_own_piece(const Graph& graph) {
  std::string text = "piece 0 " + spelled(graph);
  for (VertexId v = 0; v < graph.vertices; ++v) text += std::to_string(v) + " ";
  for (EdgeId e = 0; e < graph.edge_count(); ++e) text += "\n1 " + std::to_string(2 * e) + " 1";
  return text + "\n";
}

inline std::string searching(const std::string& name) {
  return header(named(name)) + as_its_own_piece(named(name)) + "search 1 0\n";
}

}  // namespace uncross::test
