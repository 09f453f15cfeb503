#include "symmetry.hpp"

#include <algorithm>
#include <unordered_set>

namespace verify {
namespace {

template <class Seen, class Item, class Map>
std::vector<Item> closure(const Item& first, const std::vector<std::vector<int>>& edge_images, Map map) {
  std::vector<Item> items{first};
  Seen seen{first};
  for (std::size_t next = 0; next < items.size(); ++next) {
    for (const std::vector<int>& edge_image : edge_images) {
      if (Item image = map(items[next], edge_image); seen.insert(image).second) items.push_back(std::move(image));
    }
  }
  return items;
}

}  // namespace

Symmetries::Symmetries(Tokens& in, Variables& variables, Integer fewest) : variables_(variables) {
  const Graph& graph = variables.graph();
  for (Integer left = in.number(fewest, kLargestGraph); left > 0; --left) {
    const std::vector<int>& image = edge_images_.emplace_back(read_embedding(in, graph, graph));
    for (std::size_t e = 0; e < image.size(); ++e)
      require(graph.edges[image[e]].weight == graph.edges[e].weight, "a permutation changes a weight");
  }
}

std::vector<Literal> Symmetries::image(std::vector<Literal> literals, const std::vector<int>& edge_image) const {
  for (Literal& literal : literals) literal = variables_.image(literal, edge_image);
  std::ranges::sort(literals);
  return literals;
}

// Assumed rows have only crossing variables.
void Symmetries::require_to_keep(const std::set<Literal>& decisions,
                                 const std::vector<std::shared_ptr<const Row>>& rows) const {
  std::set<std::pair<int, std::set<Literal>>> kept;
  for (const auto& row : rows) kept.emplace(row->at_least, std::set(row->literals.begin(), row->literals.end()));
  for (const std::vector<int>& edge_image : edge_images_) {
    for (const Literal decision : decisions) {
      require(variables_.is_crossing(decision / 2) && decisions.contains(variables_.image(decision, edge_image)),
              "a permutation does not keep the decisions of the case");
    }
    for (const auto& row : rows) {
      const std::vector<Literal> mapped = image(row->literals, edge_image);
      require(kept.contains({row->at_least, {mapped.begin(), mapped.end()}}),
              "a permutation does not keep the assumed rows of the case");
    }
  }
}

std::vector<Literal> Symmetries::orbit(Literal literal) const {
  return closure<std::unordered_set<Literal>>(
      literal, edge_images_, [&](Literal item, const auto& edge_image) { return variables_.image(item, edge_image); });
}

std::vector<std::vector<Literal>> Symmetries::orbit(const std::set<Literal>& literals) const {
  return closure<std::set<std::vector<Literal>>>(
      std::vector(literals.begin(), literals.end()), edge_images_,
      [&](const std::vector<Literal>& item, const auto& edge_image) { return image(item, edge_image); });
}

}  // namespace verify
