#include "picture/layout/straighten.hpp"

#include <map>

#include "base/size.hpp"
#include "picture/layout/contacts.hpp"

namespace uncross {
namespace {

double sag_of(const Sketch& sketch, const Strand& strand) {
  const Point from = sketch.at[strand.points.front()];
  const Point to = sketch.at[strand.points.back()];
  double widest = 0;
  for (const VertexId point : strand.points) widest = std::max(widest, distance_to_segment(sketch.at[point], from, to));
  return from == to ? kFar : widest / norm(to - from);
}

void set_taut(Sketch& sketch, const Strand& strand, bool taut) {
  std::fill(sketch.is_taut.begin() + strand.begin, sketch.is_taut.begin() + strand.end, taut);
}

std::vector<Point> motion_onto_chords(const Sketch& sketch, const std::vector<Strand>& strands) {
  std::vector<Point> motion(sketch.at.size());
  std::vector<Point> rail(sketch.at.size());  // for a crossing that is on one chord already, its direction
  for (const Strand& strand : strands) {
    if (!sketch.is_taut[strand.begin]) continue;
    const Point from = sketch.at[strand.points.front()];
    const Point chord = sketch.at[strand.points.back()] - from;
    for (int i = 1; i + 1 < size_of(strand.points); ++i) {
      const VertexId point = strand.points[i];
      const Point way = rail[point] == Point() ? left_of(chord) : rail[point];
      motion[point] = motion[point] + cross(chord, from - sketch.at[point] - motion[point]) / cross(chord, way) * way;
      rail[point] = chord;
    }
  }
  return motion;
}

}  // namespace

void tighten(Sketch& sketch, double sag) {
  const std::vector<Strand> strands = strands_of(sketch);
  const auto ends_of = [](const Strand& strand) { return std::minmax(strand.points.front(), strand.points.back()); };
  std::map<std::pair<VertexId, VertexId>, int> parallels;
  for (const Strand& strand : strands) ++parallels[ends_of(strand)];
  for (const Strand& strand : strands)
    set_taut(sketch, strand, parallels[ends_of(strand)] == 1 && sag_of(sketch, strand) <= sag);
}

void snap_taut_edges(Sketch& sketch) {
  constexpr double kSag = 0.01;
  constexpr double kFarthest = 0.1;
  constexpr double kMargin = 3;  // the move must be safe even if it went this much further
  const std::vector<Strand> strands = strands_of(sketch);
  for (const Strand& strand : strands)
    set_taut(sketch, strand, sketch.is_taut[strand.begin] && sag_of(sketch, strand) < kSag);
  Contacts contacts(sketch);
  std::vector<Point> motion;
  for (bool is_safe = false; !is_safe;) {
    motion = motion_onto_chords(sketch, strands);
    std::vector<bool> is_wild(motion.size());
    for (VertexId point = 0; point < size_of(motion); ++point) {
      is_wild[point] = !(norm(motion[point]) < kFarthest);
      if (is_wild[point]) motion[point] = {};
    }
    const std::vector<double> touches = contacts.first_touches(motion, kMargin);
    is_safe = true;
    for (const Strand& strand : strands) {
      const auto is_blocked = [&](VertexId point) { return is_wild[point] || touches[point] < kFar; };
      if (!sketch.is_taut[strand.begin] || std::none_of(strand.points.begin(), strand.points.end(), is_blocked))
        continue;
      set_taut(sketch, strand, false);
      is_safe = false;
    }
  }
  for (VertexId point = 0; point < size_of(motion); ++point) sketch.at[point] = sketch.at[point] + motion[point];
}

}  // namespace uncross
