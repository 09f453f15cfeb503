#include "solver/lower/search/copy.hpp"

#include "base/size.hpp"

namespace uncross {
namespace {

// An edge of the host on one path of a copy.
struct Passage {
  EdgeId edge = 0;
  int path = 0;
  VertexId owner = 0;
};

std::vector<Passage> passages_of(const Copy& copy, const Model& host) {
  std::vector<Passage> passages;
  for (int p = 0; p < copy.paths.size(); ++p) {
    const auto path = copy.paths[p];
    for (int i = 0; i + 1 < size_of(path); ++i)
      passages.push_back(
          {edge_of(host.dart_between(path[i], path[i + 1])), p, i < copy.owned[p] ? path[0] : path.back()});
  }
  if (!copy.is_induced()) return passages;
  std::vector<bool> is_inside(host.graph().vertices, false);
  for (const VertexId v : copy.vertices) is_inside[v] = true;
  for (EdgeId e = 0; e < host.graph().edge_count(); ++e) {
    if (const Edge& edge = host.graph().edges[e]; is_inside[edge.u] && is_inside[edge.v])
      passages.push_back({e, e, edge.u});
  }
  return passages;
}

}  // namespace

Copy Copy::moved(std::span<const VertexId> images) const {
  Copy copy = *this;
  for (VertexId& v : copy.vertices) v = images[v];
  for (int p = 0; p < paths.size(); ++p) {
    for (VertexId& v : copy.paths[p]) v = images[v];
  }
  return copy;
}

std::vector<Literal> literals_of(const Copy& copy, const Model& host) {
  const std::vector<Passage> passages = passages_of(copy, host);
  std::vector<Literal> literals;
  for (auto a = passages.begin(); a != passages.end(); ++a) {
    for (auto b = a + 1; b != passages.end(); ++b) {
      const VarId var = host.crossing(a->edge, b->edge);
      if (var != kZero && a->path != b->path && a->owner != b->owner) literals.push_back(literal(var));
    }
  }
  return literals;
}

Reason reason_for(const Copy& copy, const Model& host) {
  const bool is_subgraph = size_of(copy.paths.items()) == 2 * copy.paths.size();
  Reason reason;
  reason.word(is_subgraph ? Word::kCopy : Word::kAlong).number(copy.lemma).number(copy.crossings).all(copy.vertices);
  for (int p = 0; p < copy.paths.size() && !is_subgraph; ++p) {
    const auto path = copy.paths[p];
    reason.number(copy.owned[p]).number(size_of(path) - 1);
    for (int i = 1; i < size_of(path); ++i) reason.number(host.dart_between(path[i - 1], path[i]));
  }
  return reason;
}

}  // namespace uncross
