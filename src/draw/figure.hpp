// An answer as it will look on the page, in any format.
#pragma once

#include <atomic>
#include <cstdint>
#include <string>
#include <vector>

#include "io/answer.hpp"

namespace uncross {

using Colour = std::uint32_t;  // 0xRRGGBB

inline constexpr Colour kInk = 0x1A1A1A;
inline constexpr Colour kPaper = 0xFFFFFF;
inline constexpr Colour kMarkColour = 0xD62728;
inline constexpr double kOutlineWidth = 0.9;
inline constexpr double kFontSize = 9;

struct Stroke {
  Colour colour = kInk;
  double width = 1;

  auto operator<=>(const Stroke&) const = default;
};

struct Label {
  std::string text;  // printable
  Point centre;
  double size = kFontSize;
  bool is_outside = false;  // of its vertex; then it may have to cover an edge
};

struct Arrowhead {
  Point tip;
  Point left;
  Point right;
};

struct Key {
  Point from;
  Point to;
  Stroke stroke;
};

// Lengths are those of the geometry.
struct Figure {
  Document document;  // its geometry is null
  std::string caption;
  Geometry geometry;
  std::vector<Stroke> strokes;  // for each edge
  std::vector<Colour> fills;    // for each vertex. All but kPaper go without an outline
  std::vector<Label> labels;
  std::vector<Arrowhead> arrowheads;
  std::vector<Key> legend;
  double mark_radius = 0;  // of the crossings; 0 if they are not marked
  bool is_rough = false;   // as in Layout
};

// For improving a layout, unless the user says otherwise. Only thousands of vertices and crossings need that long.
inline constexpr double kPictureSeconds = 30;

struct FigureOptions {
  bool mark_crossings = false;
  bool labels = true;
  double time_limit = kPictureSeconds;
  const std::atomic<bool>* interrupt = nullptr;
};

// The figure is of the drawn graph, except that a bimodal drawing has its vertices whole again.
// Throws std::invalid_argument if the answer has no drawing, or too large a one.
[[nodiscard]] Figure figure_of(const Answer& answer, const FigureOptions& options);

// With split vertices merged, if the answer is bimodal. Its drawing has the same crossings.
[[nodiscard]] VariantResult as_shown(const Answer& answer);

}  // namespace uncross
