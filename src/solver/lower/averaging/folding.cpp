#include "solver/lower/averaging/folding.hpp"

#include <utility>

#include "base/size.hpp"
#include "solver/lower/search/parity/orbits.hpp"

namespace uncross {

Folding::Folding(const Model& model) : model_(model), of_crossing_(model.costs().size()) {
  Orbits orbits = orbits_of_crossings(model);
  generators_ = std::move(orbits.generators);
  for (int i = 0; i < orbits.members.size(); ++i) {
    if (orbits.members.length(i) == 0) continue;
    for (const VarId var : orbits.members[i]) of_crossing_[var] = crossing_orbits();
    costs_.push_back(orbits.members.length(i) * model.costs()[i]);
  }
  for (const Permutation& generator : generators_) {
    std::vector<EdgeId>& image = edge_images_.emplace_back();
    for (EdgeId e = 0; e < model.graph().edge_count(); ++e) image.push_back(model.image_of(e, generator));
  }
}

std::optional<Literal> Folding::find_link(Key link) const {
  const int code = of_link_.find(link);
  return code < 0 ? std::nullopt : std::optional(literal(code / 2, code % 2 == 1));
}

Literal Folding::of_link(Key link) {
  constexpr std::size_t kMostSteps = 2'000'000;
  if (const auto known = find_link(link)) return *known;
  const VarId number = crossing_orbits() + size_of(link_orbits_);
  LinkOrbit& orbit = link_orbits_.emplace_back(LinkOrbit{{link}});
  of_link_.insert(link, 2 * number);
  for (std::size_t next = 0; next < orbit.members.size() && !is_overgrown_; ++next) {
    is_overgrown_ = orbit.members.size() * edge_images_.size() > kMostSteps;
    const int code = of_link_.find(orbit.members[next]);
    const auto [s, t] = triples_of(orbit.members[next]);
    for (const std::vector<EdgeId>& image : edge_images_) {
      const auto side = [&](const std::array<EdgeId, 3>& edges) {
        return side_of(image[edges[0]], image[edges[1]], image[edges[2]]);
      };
      const Side first = side(unpack(s));
      const Side second = side(unpack(t));
      const Key key = link_key(first.triple, second.triple);
      const int image_code = code ^ (first.flipped == second.flipped ? 0 : 1);
      if (of_link_.insert(key, image_code)) {
        orbit.members.push_back(key);
      } else if (of_link_.find(key) != image_code) {
        orbit.is_half = true;
      }
    }
  }
  links_ += size_of(orbit.members);
  return literal(number);
}

}  // namespace uncross
