#include "graph/geometry.hpp"

#include <fmt/core.h>

namespace uncross {

std::string Geometry::number(double value) const {
  std::string text = fmt::format("{:.{}f}", value, decimals);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

}  // namespace uncross
