// The orbits of a graph's variables under its automorphisms. The mean of a drawing's images is constant on each.
#pragma once

#include <optional>
#include <vector>

#include "base/flat_map.hpp"
#include "graph/symmetry.hpp"
#include "solver/lower/search/parity/keys.hpp"

namespace uncross {

// Orbits are numbered, so a variable is folded to a literal of its orbit.
class Folding {
 public:
  // `model` outlives the folding.
  explicit Folding(const Model& model);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const std::vector<Permutation>& generators() const { return generators_; }

  // The orbits of crossings come first, and the first of them is kZero alone.
  [[nodiscard]] int crossing_orbits() const { return static_cast<int>(costs_.size()); }
  [[nodiscard]] VarId of_crossing(VarId var) const { return of_crossing_[var]; }
  // Of all its members together.
  [[nodiscard]] Cost cost(VarId orbit) const { return orbit < crossing_orbits() ? costs_[orbit] : 0; }

  // Lists the link's orbit, if it is new.
  Literal of_link(Key link);
  // Whether an orbit was too large to list. What of_link() returned for it may be in no row.
  [[nodiscard]] bool is_overgrown() const { return is_overgrown_; }
  // Nullopt if it is new.
  [[nodiscard]] std::optional<Literal> find_link(Key link) const;
  // Whether the orbit holds the complements of its links too, so that their mean is 1/2.
  [[nodiscard]] bool is_half(VarId orbit) const { return orbit >= crossing_orbits() && link_orbit(orbit).is_half; }
  [[nodiscard]] const std::vector<Key>& links_in(VarId orbit) const { return link_orbit(orbit).members; }
  // In all orbits that are listed.
  [[nodiscard]] std::int64_t links() const { return links_; }

 private:
  struct LinkOrbit {
    std::vector<Key> members;
    bool is_half = false;
  };

  [[nodiscard]] const LinkOrbit& link_orbit(VarId orbit) const { return link_orbits_[orbit - crossing_orbits()]; }

  const Model& model_;
  std::vector<Permutation> generators_;
  std::vector<std::vector<EdgeId>> edge_images_;
  std::vector<VarId> of_crossing_;
  std::vector<Cost> costs_;
  std::vector<LinkOrbit> link_orbits_;
  FlatMap of_link_;  // twice the orbit, plus 1 for a complement
  std::int64_t links_ = 0;
  bool is_overgrown_ = false;
};

}  // namespace uncross
