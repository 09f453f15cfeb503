// Finds violated rows of the ear rule, and of the rule for disjoint cycles, exactly for a given cycle.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/rng.hpp"
#include "solver/lower/search/parity/relaxation.hpp"
#include "solver/lower/search/parity/rows/arc_crossings.hpp"
#include "solver/lower/search/parity/rows/parity_paths.hpp"

namespace uncross {

class EarSeparator {
 public:
  // `model` outlives the separator. For `grain`, see Reach.
  explicit EarSeparator(const Model& model, float grain = 1);

  // Reads the LP point. Call it whenever the point has moved.
  void look_at(const Relaxation& relaxation);
  // Adds the most violated rows on `cycle`, a list of darts.
  void separate(Relaxation& relaxation, std::span<const DartId> cycle, Rng& rng);

  [[nodiscard]] std::int64_t work() const { return paths_.work() + work_; }

 private:
  // A dart that leaves the cycle.
  struct Exit {
    DartId dart = 0;
    int position = 0;  // of its tail on the cycle
    Side side;
  };
  struct Ear {
    float cost = 0;
    int from = 0;  // exits
    int to = 0;
    int parity = 0;  // declared for the ear without its last edge
  };

  void survey_cycle();
  [[nodiscard]] ParityCost against_cycle(DartId dart) const { return {even_[edge_of(dart)], odd_[edge_of(dart)]}; }
  [[nodiscard]] ParityCost sides_cost(const Relaxation& relaxation, const Exit& a, const Exit& b) const;
  void consider(const Relaxation& relaxation, int from, int to, ParityCost body);
  void find_ears(const Relaxation& relaxation, int first_exit, int exits);
  void add_best(Relaxation& relaxation, int first_exit);
  void add_chords(Relaxation& relaxation);
  bool add_ear(Relaxation& relaxation, const Exit& from, const Exit& to);
  bool add_disjoint_cycles(Relaxation& relaxation);
  void collect_crossings(std::span<const DartId> some, std::span<const DartId> others);

  const Model& model_;
  const Graph& graph_;
  Lists darts_;
  float toll_;
  float limit_;  // a row is wanted if it sums to less
  int stride_;
  std::vector<float> z_;  // the crossing variables as a square matrix
  std::span<const DartId> cycle_;
  std::vector<int> position_;  // on the cycle, or -1
  std::vector<float> even_;    // for each edge, the parity cost of its crossings with the cycle
  std::vector<float> odd_;
  ArcCrossings arcs_;
  std::vector<Exit> exits_;
  std::vector<Exit> chords_;
  std::vector<Ear> ears_;
  std::vector<int> tries_;  // for each exit
  ParityPaths paths_;
  std::vector<DartId> path_;
  std::vector<Literal> literals_;
  Reason reason_;
  std::int64_t work_ = 0;
};

}  // namespace uncross
