#include "parts.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "pairs.hpp"
#include "trees.hpp"

namespace verify {

Integer included_bound(const ReadIncluded& read, const Graph& graph) {
  const auto [stated, bound] = read();
  require(stated == graph, "an included proof is about another graph");
  return bound;
}

Parts::Parts(const Graph& input, const Variant& variant)
    : input_(input),
      variant_(variant),
      marked_(input.vertices, false),
      unused_(variant.members),
      linked_(input.vertices) {
  for (const int v : variant.marked) marked_[v] = true;
  unused_.resize(input.edges.size(), 1);
}

Parts::Subdivision Parts::read_subdivision(Tokens& in, Integer mask) {
  Subdivision part{read_graph(in), {}, {}};
  require(!is_weighted(part.graph), "a part has weights");
  part.image = read_images(in, part.graph, input_);
  std::set<int> touched(part.image.begin(), part.image.end());
  for (const Edge& edge : part.graph.edges) {
    Integer members = mask;
    int at = part.image[edge.u];
    for (Integer left = in.number(1, kLargestGraph); left > 0; --left) {
      const int dart = in.index(2 * input_.edges.size());
      require(input_.tail(dart) == at, "the darts of a path do not follow each other");
      const Integer held = mask & (variant_.members.empty() ? 1 : variant_.members[dart / 2]);
      require(held != 0 && (held & ~unused_[dart / 2]) == 0, "an edge is used twice, or in a graph that lacks it");
      unused_[dart / 2] &= ~held;
      members &= held;
      at = input_.head(dart);
      require(left == 1 || touched.insert(at).second, "a path of a part touches itself or another");
    }
    require(at == part.image[edge.v], "a path of a part ends at the wrong vertex");
    part.members.push_back(members);
  }
  std::erase_if(touched, [&](int v) { return !marked_[v]; });
  std::set<int> classes;
  for (const int v : touched) require(classes.insert(linked_.find(v)).second, "parts and marked vertices form a cycle");
  for (const int v : touched) linked_.join(v, *touched.begin());
  return part;
}

Integer Parts::check(Tokens& in, const ReadIncluded& read_included) {
  if (variant_.name != "simultaneous") {
    const Subdivision part = read_subdivision(in, 1);
    if (in.accept("count")) return check_count(in, part.graph);
    std::vector<bool> marked;
    for (const int v : part.image) marked.push_back(marked_[v]);
    return check_trees(in, part.graph, marked, read_included);
  }
  Integer common = in.number(1, kLargestNumber - 1);
  const Subdivision part = read_subdivision(in, common);
  if (!in.accept("include")) return check_pairs(in, part.graph, part.members);
  for (const Integer members : part.members) common &= members;
  const Wide bound =
      Wide{included_bound(read_included, part.graph)} * std::popcount(static_cast<std::uint64_t>(common));
  require(bound <= kLargestNumber, "the bound is too large");
  return static_cast<Integer>(bound);
}

}  // namespace verify
