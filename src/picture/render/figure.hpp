// A drawing as it will look on the page, in any format.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/colour.hpp"
#include "graph/geometry.hpp"
#include "graph/looks.hpp"
#include "uncross/layout.hpp"

namespace uncross {

inline constexpr Colour kInk = 0x1A1A1A;
inline constexpr Colour kPaper = 0xFFFFFF;
inline constexpr Colour kMarkColour = 0xD62728;
inline constexpr double kOutlineWidth = 0.9;
inline constexpr double kDashGap = 3;
inline constexpr double kFontSize = 9;

struct Stroke {
  Colour colour = kInk;
  double width = 1;
  double dash = 0;  // the length of its dashes, which lie kDashGap apart; 0 for a solid line

  auto operator<=>(const Stroke&) const = default;
};

struct Label {
  std::string text;  // printable
  Point centre;
  double size = kFontSize;
  bool is_outside = false;  // of its vertex; then it may have to cover an edge
  Colour colour = kInk;
};

// What stands for a vertex.
struct Mark {
  Colour fill = kInk;
  std::optional<Stroke> outline;
  std::vector<Point> corners;  // for a radius of 1; none for a circle
  bool is_double = false;      // then a second outline lies at kInnerRing of the radius
};
inline constexpr double kInnerRing = 0.78;

struct Arrowhead {
  Point tip;
  Point left;
  Point right;
  Colour colour = kInk;
};

struct Key {
  Point from;
  Point to;
  Stroke stroke;
};

// What a figure shows. Some vertices of the user's graph may have become trees, as in Expansion.
struct Subject {
  std::string name;
  Graph graph;
  Drawing drawing;
  std::vector<VertexId> origin;     // for each vertex
  std::vector<std::string> names;   // for each vertex, all different
  std::vector<std::string> labels;  // for each of the user's vertices
  int own_edges = 0;                // the others form the trees
  Looks looks;
  bool keeps_rotations = false;
  std::vector<bool> is_hyperedge;        // for each of the user's vertices, or empty
  std::vector<std::uint64_t> members;    // of a simultaneous drawing: for each edge, a bit for each graph that holds it
  std::vector<std::string> graph_names;  // likewise
  std::optional<Layout> layout;          // if it has one already
};

// Lengths are those of the geometry.
struct Figure {
  Subject subject;
  std::string caption;
  Geometry geometry;
  std::vector<Stroke> strokes;  // for each edge
  std::vector<Mark> marks;      // for each vertex
  std::vector<Label> labels;
  std::vector<Arrowhead> arrowheads;
  std::vector<Key> legend;
  double mark_radius = 0;  // of the crossings; 0 if they are not marked
  bool is_rough = false;   // as in Layout

  [[nodiscard]] std::vector<Point> corners_of(VertexId v) const;
};

struct FigureOptions {
  bool mark_crossings = false;
  bool labels = true;
  double time_limit = 0;
  const std::atomic<bool>* interrupt = nullptr;
};

// Throws std::invalid_argument if the drawing is too large.
[[nodiscard]] Figure figure_of(Subject subject, const FigureOptions& options);

}  // namespace uncross
