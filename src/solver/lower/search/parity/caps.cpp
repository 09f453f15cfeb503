#include "solver/lower/search/parity/caps.hpp"

#include <algorithm>
#include <set>

#include "base/size.hpp"

namespace uncross {
namespace {

constexpr int kFewestTwins = 4;
constexpr int kFewestFirstImages = 3;
constexpr double kMostlyTwins = 0.9;  // of the LP's crossings. Only then does it pay to tell one crossing from two

float value_of(std::span<const Literal> literals, const ProximalLp& lp) {
  float sum = 0;
  for (const Literal lit : literals) sum += lp.literal_value(lit);
  return sum;
}

// The largest class of twins that are not joined to each other.
std::vector<VertexId> most_twins(const Model& model) {
  std::vector<VertexId> most;
  for (std::vector<VertexId>& twins : twin_classes(model.graph())) {
    const auto is_twin = [&](DartId dart) { return model.graph().head(dart) == twins.back(); };
    if (twins.size() > most.size() && std::ranges::none_of(model.darts_at(twins[0]), is_twin)) most = std::move(twins);
  }
  return most;
}

std::vector<EdgeId> star_of(VertexId v, const Model& model) {
  std::vector<EdgeId> edges;
  for (const DartId dart : model.darts_at(v)) edges.push_back(edge_of(dart));
  return edges;
}

// The edges at none of the twins.
std::vector<EdgeId> rest_of(std::span<const VertexId> twins, const Graph& graph) {
  std::vector<EdgeId> edges;
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (std::ranges::none_of(twins, [&](VertexId v) { return graph.edges[e].has(v); })) edges.push_back(e);
  }
  return edges;
}

// Of those `candidates` that are known to reach `level` but neither to exceed nor to keep it, the one with the most
// images.
std::optional<Cap> most_symmetric(std::vector<Cap> candidates, int level, const Model& model, std::span<const Cap> caps,
                                  std::span<const Permutation> generators) {
  std::set<std::vector<Literal>> done;
  std::set<std::vector<Literal>> reaching;
  for (const Cap& cap : caps)
    (cap.is_exceeded && cap.crossings < level ? reaching : done).insert(crossings_between(cap, model));
  std::optional<Cap> best;
  int most_images = caps.empty() ? kFewestFirstImages - 1 : 0;
  for (Cap& cap : candidates) {
    const std::vector<Literal> sum = crossings_between(cap, model);
    if (size_of(sum) <= level || done.contains(sum) || (level > 0 && !reaching.contains(sum))) continue;
    cap.crossings = level;
    const std::vector<Cap> images = images_of(cap, model, generators);
    for (const Cap& image : images) done.insert(crossings_between(image, model));
    if (size_of(images) <= most_images) continue;
    most_images = size_of(images);
    best = cap;
  }
  return best;
}

}  // namespace

std::vector<Literal> crossings_between(const Cap& cap, const Model& model) {
  std::vector<Literal> literals;
  for (const EdgeId e : cap.sides[0]) {
    for (const EdgeId f : cap.sides[1]) {
      if (const VarId var = model.crossing(e, f); var != kZero) literals.push_back(literal(var));
    }
  }
  std::sort(literals.begin(), literals.end());
  return literals;
}

std::vector<Cap> images_of(const Cap& cap, const Model& model, std::span<const Permutation> generators) {
  std::vector<Cap> images{cap};
  std::set<std::vector<Literal>> seen{crossings_between(cap, model)};
  for (std::size_t next = 0; next < images.size(); ++next) {
    for (const Permutation& generator : generators) {
      Cap image = images[next];
      for (std::vector<EdgeId>& side : image.sides) {
        for (EdgeId& e : side) e = model.image_of(e, generator);
        std::sort(side.begin(), side.end());
      }
      if (seen.insert(crossings_between(image, model)).second) images.push_back(std::move(image));
    }
  }
  return images;
}

std::optional<Cap> next_cap(const Relaxation& relaxation, std::span<const Cap> caps,
                            std::span<const Permutation> generators) {
  const Model& model = relaxation.model();
  const std::vector<VertexId> twins = most_twins(model);
  if (size_of(twins) < kFewestTwins) return std::nullopt;
  const std::vector<EdgeId> rest = rest_of(twins, model.graph());
  std::vector<Cap> pairs;
  std::vector<Cap> singles;
  double among_twins = 0;
  for (auto u = twins.begin(); u != twins.end(); ++u) {
    singles.push_back({{star_of(*u, model), rest}});
    for (auto v = u + 1; v != twins.end(); ++v) {
      pairs.push_back({{star_of(*u, model), star_of(*v, model)}});
      among_twins += value_of(crossings_between(pairs.back(), model), relaxation.lp());
    }
  }
  const auto at = [&](const std::vector<Cap>& candidates, int level) {
    return most_symmetric(candidates, level, model, caps, generators);
  };
  if (auto cap = at(pairs, 0)) return cap;
  // One twin that hardly crosses the rest pins down its drawing.
  const bool is_pinned =
      std::ranges::any_of(caps, [&](const Cap& cap) { return !cap.is_exceeded && cap.sides[1] == rest; });
  for (int level = 0; level <= 1 && !is_pinned; ++level) {
    if (auto cap = at(singles, level)) return cap;
  }
  // Stars of degree 3 need never cross twice.
  const bool goes_higher = size_of(model.darts_at(twins[0])) > 3 &&
                           relaxation.scale() * among_twins > kMostlyTwins * relaxation.lp().objective();
  return goes_higher ? at(pairs, 1) : std::nullopt;
}

void enforce(std::span<const Cap> caps, Relaxation& relaxation) {
  Reason reason;
  for (int i = 0; i < size_of(caps); ++i) {
    std::vector<Literal> literals = crossings_between(caps[i], relaxation.model());
    const int at_least = caps[i].is_exceeded ? caps[i].crossings + 1 : size_of(literals) - caps[i].crossings;
    for (Literal& lit : literals) lit |= caps[i].is_exceeded ? 0 : kComplement;
    if (value_of(literals, relaxation.lp()) < static_cast<float>(at_least))
      relaxation.add_row(literals, at_least, reason.clear().word(Word::kAssumed).number(i));
  }
}

}  // namespace uncross
