// Automorphisms of a searched graph, and the orbits of literals under them.
#pragma once

#include <memory>
#include <set>
#include <vector>

#include "variables.hpp"

namespace verify {

class Symmetries {
 public:
  // Reads a count from `fewest` up, and that many automorphisms. `variables` outlives this object.
  Symmetries(Tokens& in, Variables& variables, Integer fewest);

  // Rejects the automorphisms unless each maps the decisions of a case to themselves, and its assumed rows too.
  void require_to_keep(const std::set<Literal>& decisions, const std::vector<std::shared_ptr<const Row>>& rows) const;

  // Both start with their argument, and go on in the order of a breadth-first search.
  [[nodiscard]] std::vector<Literal> orbit(Literal literal) const;
  [[nodiscard]] std::vector<std::vector<Literal>> orbit(const std::set<Literal>& literals) const;

 private:
  // Sorted.
  [[nodiscard]] std::vector<Literal> image(std::vector<Literal> literals, const std::vector<int>& edge_image) const;

  Variables& variables_;
  std::vector<std::vector<int>> edge_images_;
};

}  // namespace verify
