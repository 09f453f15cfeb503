// An answer as the bytes of a picture.
#pragma once

#include <string>
#include <string_view>

#include "jobs/answer.hpp"
#include "jobs/request.hpp"

namespace uncross {

inline constexpr std::string_view kPictureFormats = "svg, pdf, png, tikz, tex, graphml, dot or json";

// The format that an extension or a name stands for. Throws std::invalid_argument if there is none.
[[nodiscard]] std::string picture_format(std::string_view name);

struct Picture {
  std::string bytes;
  Geometry geometry;
  bool is_rough = false;  // as in Layout
};

// Of the drawn graph as_shown(), in the request's format. Throws std::invalid_argument if the answer has no drawing, or
// too large a one.
[[nodiscard]] Picture picture_of(const Answer& answer, const PictureRequest& request,
                                 const std::atomic<bool>* interrupt = nullptr);

// With split vertices merged again, if the answer is bimodal and has a drawing. That has the same crossings.
[[nodiscard]] Answer as_shown(Answer answer);

}  // namespace uncross
