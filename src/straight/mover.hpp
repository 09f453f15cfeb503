// Moves one vertex at a time to a better cell of the arrangement that the rest of the drawing makes.
#pragma once

#include <optional>

#include "base/rng.hpp"
#include "straight/exact/canvas.hpp"

namespace uncross {

// The cells are those along a random line. Floating point proposes a move, and whole numbers decide on it.
class Mover {
 public:
  // The graph is simple, and nothing clashes. `weights` are its edges'. All outlive the mover.
  Mover(Canvas& canvas, const std::vector<double>& weights, Rng& rng) : canvas_(canvas), weights_(weights), rng_(rng) {}

  // Returns the change in cost. At temperature 0, a move gains or comes nearer to the middle of the neighbours.
  double move(VertexId v, double temperature);

  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  struct Line {
    Point from;
    Point to;
  };
  struct Obstacle {
    Edge ends;
    Point a;
    Point b;
    double weight = 0;
  };
  struct Step {
    double place = 0;  // on the line, from 0 to 1
    double change = 0;
  };
  struct Cell {
    double from = 0;
    double to = 0;
    double cost = 0;
  };

  [[nodiscard]] Point middle_of(VertexId v) const;
  [[nodiscard]] Line line_for(VertexId v);
  void gather(VertexId v, const Line& line);
  void add_shadows(DartId dart, const Line& line);
  [[nodiscard]] Cell choose_cell(double temperature, double favourite);
  [[nodiscard]] double cost_at(VertexId v, GridPoint p);
  [[nodiscard]] bool is_free(VertexId v, GridPoint p) const;

  Canvas& canvas_;
  const std::vector<double>& weights_;
  Rng& rng_;
  std::vector<Obstacle> obstacles_;
  std::vector<VertexId> bystanders_;
  std::vector<Step> steps_;
  std::vector<Cell> cells_;
  std::int64_t work_ = 0;
};

}  // namespace uncross
