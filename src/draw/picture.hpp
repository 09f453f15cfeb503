// A figure as the bytes of a file.
#pragma once

#include <string>
#include <string_view>

#include "draw/figure.hpp"

namespace uncross {

inline constexpr std::string_view kPictureFormats = "svg, pdf, png, tikz, tex, graphml, dot or json";

// The format that an extension or a name stands for. Throws std::invalid_argument if there is none.
[[nodiscard]] std::string picture_format(std::string_view name);

// `figure` is that of `answer`, and `format` comes from picture_format().
[[nodiscard]] std::string picture_of(const Answer& answer, const Figure& figure, std::string_view format);

[[nodiscard]] std::string as_svg(const Figure& figure);
[[nodiscard]] std::string as_tikz(const Figure& figure);
[[nodiscard]] std::string as_pdf(const Figure& figure);
[[nodiscard]] std::string as_png(const Figure& figure);

}  // namespace uncross
