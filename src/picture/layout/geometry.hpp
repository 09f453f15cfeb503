// Points as vectors, and boxes.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "uncross/layout.hpp"

namespace uncross {

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kFar = std::numeric_limits<double>::infinity();

constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point operator-(Point a) { return {-a.x, -a.y}; }
constexpr Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y}; }
constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
// Positive if `b` points to the left of `a`.
constexpr double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
constexpr Point left_of(Point a) { return {-a.y, a.x}; }
constexpr Point between(Point a, Point b, double share) { return a + share * (b - a); }
inline double norm(Point a) { return std::sqrt(dot(a, a)); }
inline Point unit(Point a) { return 1 / norm(a) * a; }
inline Point heading(double angle) { return {std::cos(angle), std::sin(angle)}; }
// Turned by the angle of the unit vector `by`.
constexpr Point turned(Point a, Point by) { return by.x * a + by.y * left_of(a); }

// How far along the segment from `a` to `b` its nearest point to `p` lies, from 0 to 1.
constexpr double foot(Point p, Point a, Point b) {
  return a == b ? 0 : std::clamp(dot(p - a, b - a) / dot(b - a, b - a), 0.0, 1.0);
}
inline double distance_to_segment(Point p, Point a, Point b) { return norm(p - between(a, b, foot(p, a, b))); }

struct Box {
  Point low{kFar, kFar};
  Point high{-kFar, -kFar};

  constexpr Box& add(Point p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    return *this;
  }
  constexpr Box& add(const Box& other) { return add(other.low).add(other.high); }
  [[nodiscard]] constexpr Box grown(double margin) const {
    return {low - Point{margin, margin}, high + Point{margin, margin}};
  }
  [[nodiscard]] constexpr bool meets(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
  [[nodiscard]] constexpr Point size() const { return high - low; }
};

}  // namespace uncross
