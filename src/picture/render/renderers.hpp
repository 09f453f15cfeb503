// A figure as the bytes of a file.
#pragma once

#include <string>

#include "picture/render/figure.hpp"

namespace uncross {

[[nodiscard]] std::string as_svg(const Figure& figure);
[[nodiscard]] std::string as_tikz(const Figure& figure);
[[nodiscard]] std::string as_pdf(const Figure& figure);
[[nodiscard]] std::string as_png(const Figure& figure);

}  // namespace uncross
