// One multilevel drawing: shrinks the graph level by level, draws the smallest, and mends each larger one in windows.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "solver/upper/large/level.hpp"
#include "solver/upper/large/redrawing.hpp"

namespace uncross {

// A drawing with more crossings than this takes too much memory to be mended.
inline constexpr std::int64_t kMostMendedCrossings = 3'000'000;

class Descent {
 public:
  struct Plan {
    double effort = 0;  // work for each arc of a level's drawing
    double heat = 0;
  };

  // `graph` is 2-connected and has no loops, and outlives the descent.
  Descent(const Graph& graph, Plan plan, std::uint64_t seed);

  // Goes on for about `work` more units. True once it is over. As the stop comes near it hurries to the end, by
  // unfolding the remaining levels unmended, or gives up if even that would take too long.
  bool run(std::int64_t work, const Stop& stop);
  // Once it is over. Missing if it gave up. The drawing may cross uncrossable edges.
  [[nodiscard]] std::optional<Drawing> take() { return std::exchange(drawing_, std::nullopt); }
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  enum class Stage { kShrinking, kMending, kOver };

  [[nodiscard]] const Graph& present() const { return levels_.empty() ? graph_ : levels_.back().graph; }
  void shrink(const Stop& stop);
  void add_level(Level level);
  [[nodiscard]] std::int64_t most_tests() const;
  std::optional<Drawing> draw_afresh(std::vector<EdgeId> preference, const Stop& stop);
  void draw_coarsest(const Stop& stop);
  void untwist(const Stop& stop);
  [[nodiscard]] std::int64_t most_mended() const;
  void start_level();
  void mend(std::int64_t work, const Stop& stop);
  void sew();
  void end_level(const Stop& stop);

  const Graph& graph_;
  Plan plan_;
  Rng rng_;
  Stage stage_ = Stage::kShrinking;
  std::deque<Level> levels_;
  std::vector<int> mass_;                  // of each vertex of the coarsest level
  std::vector<std::vector<int>> strands_;  // for each level and edge, how many edges of the graph it stands for
  std::optional<Drawing> drawing_;
  std::optional<Drawing> rival_;  // of this level, from before it was untwisted
  std::optional<Quilt> quilt_;
  std::optional<Redrawing> redrawing_;
  double window_arcs_;
  double seconds_to_end_ = 0;  // if it hurries
  std::int64_t work_ = 0;
};

// By a descent of little effort, unless the graph is a planar mesh with a few more edges. Missing if it gave up.
[[nodiscard]] std::optional<Drawing> quick_drawing(const Graph& graph, std::uint64_t seed, const Stop& stop);

}  // namespace uncross
