// Finds violated rows of the clique rule: among k orientations, at least floor((k - 1)^2 / 4) pairs agree.
#pragma once

#include <cstdint>
#include <vector>

#include "base/rng.hpp"
#include "solver/lower/search/parity/relaxation.hpp"
#include "solver/lower/search/parity/rows/triple_numbers.hpp"

namespace uncross {

// Walks only show that a third of the pairs agree. This rule gives nearly half, which is Zarankiewicz's argument for
// K3,n, wherever a subdivision of that graph lies.
class CliqueSeparator {
 public:
  // Grows cliques in the graph of links, greedily from random starts.
  void separate(Relaxation& relaxation, Rng& rng);

  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Link {
    int from = 0;
    int to = 0;
    VarId var = 0;
    float agreement = 0;  // from -1 to 1
  };
  struct Member {
    int node = 0;
    bool flipped = false;
  };

  void build_graph(const Relaxation& relaxation);
  void join(Member member);
  int next_member(Rng& rng) const;
  int grow(int start, Rng& rng);
  void add_row(Relaxation& relaxation, int size);

  TripleNumbers triples_;
  std::vector<Link> links_;  // in both directions
  Lists links_from_;
  std::vector<Member> members_;
  std::vector<int> neighbours_;  // for each node: how many members it has a link with
  std::vector<float> pull_;      // and its agreement with them all
  std::vector<Literal> literals_;
  Reason reason_;
  int pause_ = 0;
  int rounds_to_wait_ = 20;  // easy graphs are done by then
  std::int64_t work_ = 0;
};

}  // namespace uncross
