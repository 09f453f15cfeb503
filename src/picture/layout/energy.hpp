// What makes a sketch ugly, as a number: long, bent or crowded edges, and narrow angles.
#pragma once

#include <vector>

#include "picture/layout/contacts.hpp"
#include "picture/layout/objective.hpp"

namespace uncross {

class Energy : public Objective {
 public:
  // `sketch` outlives this object.
  explicit Energy(const Sketch& sketch);

  [[nodiscard]] double first_touch(std::span<const Point> motion, double horizon) override;

 private:
  void add_terms() override;
  void list_angles_at(DartId dart, int degree);
  void repel_piece(VertexId point, EdgeId piece);

  const Sketch& sketch_;
  Contacts contacts_;
  std::vector<Angle> angles_;
  std::vector<EdgeId> segment_of_bend_;
};

}  // namespace uncross
