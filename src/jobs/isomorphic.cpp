#include "jobs/isomorphic.hpp"

#include <fmt/core.h>

#include <map>
#include <numeric>

#include "base/size.hpp"
#include "graph/symmetry.hpp"
#include "jobs/answering.hpp"
#include "picture/layout/skeleton.hpp"
#include "proof/sha256.hpp"
#include "proof/statements.hpp"

namespace uncross {
namespace {

CanonicalForm form_of(const Graph& graph) {
  constexpr int kMostVertices = 5000;
  const std::vector<EdgeId> first = first_parallels(graph);
  bool is_simple = is_unweighted(graph);
  for (EdgeId e = 0; e < graph.edge_count(); ++e)
    is_simple = is_simple && first[e] == e && graph.edges[e].u != graph.edges[e].v;
  if (is_simple && !graph.edges.empty() && graph.vertices <= kMostVertices) return canonical_form(graph);
  CanonicalForm form{graph, Permutation(graph.vertices)};
  std::iota(form.order.begin(), form.order.end(), 0);
  return form;
}

// `image` takes the vertices of `graph` to those of `other`.
Lists crossings_through(const Graph& graph, const std::vector<VertexId>& image, const Graph& other,
                        const Lists& along) {
  std::multimap<std::pair<VertexId, VertexId>, EdgeId> unmatched;
  for (EdgeId e = 0; e < other.edge_count(); ++e) unmatched.emplace(std::minmax(other.edges[e].u, other.edges[e].v), e);
  Lists result;
  for (const Edge& edge : graph.edges) {
    const EdgeId e = unmatched.extract(unmatched.lower_bound(std::minmax(image[edge.u], image[edge.v]))).mapped();
    const bool is_turned = other.edges[e].u != image[edge.u];
    for (int i = 0; i < along.length(e); ++i) result.push(along[e][is_turned ? along.length(e) - 1 - i : i]);
    result.close();
  }
  return result;
}

std::string copy_with_names(const std::filesystem::path& from, const std::filesystem::path& to, const Graph& graph,
                            const std::vector<std::string>& names) {
  ProofStream stream(to);
  Statements proof(&stream);
  proof.input(graph, names);
  proof.copy_steps(from);
  return stream.commit();
}

}  // namespace

std::string isomorphism_key(const Graph& graph) {
  const Graph form = form_of(graph).graph;
  std::string text = std::to_string(form.vertices);
  for (const auto& [u, v, weight] : form.edges) text += fmt::format(" {} {} {}", u, v, weight);
  return sha256_of(text);
}

Answer transported(const Answer& other, const std::filesystem::path& other_proof, const Question& question,
                   const std::filesystem::path& proof) {
  const Graph& graph = question.instance.graph;
  const CanonicalForm ours = form_of(graph);
  const CanonicalForm theirs = form_of(other.found.drawn);
  if (ours.graph != theirs.graph) throw std::runtime_error("the graphs are not isomorphic");
  std::vector<VertexId> image(graph.vertices);
  std::vector<std::string> names(graph.vertices);
  for (int i = 0; i < graph.vertices; ++i) {
    image[ours.order[i]] = theirs.order[i];
    names[theirs.order[i]] = question.vertex_names[ours.order[i]];
  }
  const Result& known = other.found.result;
  Answer answer = plain_answer(
      question, {known.lower_bound,
                 known.upper_bound,
                 realize_exactly(graph, crossings_through(graph, image, other.found.drawn, known.drawing->along)),
                 {},
                 copy_with_names(other_proof, proof, other.found.drawn, names)});
  answer.found.result.theorems = known.theorems;
  answer.failure = answer.found.result.proof_error;
  answer.proof = proof;
  return answer;
}

}  // namespace uncross
