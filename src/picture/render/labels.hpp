// Puts names into their vertices if all are short, and otherwise beside them, where they cover least.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/stop.hpp"
#include "picture/layout/geometry.hpp"
#include "picture/render/figure.hpp"

namespace uncross {

// Printable, and cut after 40 characters.
[[nodiscard]] std::string shortened(std::string_view name);

// Estimated for Helvetica, since the viewer chooses the font.
[[nodiscard]] Box box_of(const Label& label);

struct LabelPlan {
  std::optional<double> radius_around;  // if the names go inside
  double least_scale = 0;               // in points per unit of the layout
};

// `texts` has one for each vertex, which may be empty.
[[nodiscard]] LabelPlan plan_labels(const std::vector<std::string>& texts);
[[nodiscard]] std::vector<Label> place_labels(const std::vector<std::string>& texts, const LabelPlan& plan,
                                              const Geometry& geometry, const Stop& stop);

}  // namespace uncross
