#include "symmetry.hpp"

namespace verify {

std::set<int> read_orbit(Tokens& in, const Variables& variables, int crossing, const std::set<Literal>& decisions) {
  const Graph& graph = variables.graph();
  Components orbits(variables.costs().size());
  require(variables.is_crossing(crossing), "an orbit must be one of crossings");
  for (Integer left = in.number(1, kLargestGraph); left > 0; --left) {
    const std::vector<int> image = read_embedding(in, graph, graph);
    for (std::size_t e = 0; e < image.size(); ++e) {
      require(graph.edges[image[e]].weight == graph.edges[e].weight, "a permutation changes a weight");
    }
    const auto image_of = [&](int variable) {
      return variables.crossing(image[variables.edges_of(variable)[0]], image[variables.edges_of(variable)[1]]);
    };
    for (const Literal decision : decisions) {
      require(variables.is_crossing(decision / 2) && decisions.contains(2 * image_of(decision / 2) + decision % 2),
              "a permutation does not keep the decisions of the case");
    }
    for (int variable = 1; variables.is_crossing(variable); ++variable) orbits.join(variable, image_of(variable));
  }
  std::set<int> orbit;
  for (int variable = 1; variables.is_crossing(variable); ++variable) {
    if (orbits.find(variable) == orbits.find(crossing)) orbit.insert(variable);
  }
  return orbit;
}

}  // namespace verify
