// The rotations of a small complete graph, which tell the sets of four vertices that must hold a crossing.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <vector>

namespace uncross {

struct RotationSystem {
  static constexpr int kMostVertices = 11;
  using Rotation = std::array<std::uint8_t, kMostVertices - 1>;

  // That of a triangle.
  RotationSystem() : rotations{{{1, 2}, {0, 2}, {0, 1}}} {}

  // Equal for systems that differ by a relabelling or a reflection.
  [[nodiscard]] RotationSystem canonical() const;
  // Appends the systems with one more vertex and at most `budget` crossings, in canonical form. Returns the work done.
  std::int64_t extend(int budget, std::vector<RotationSystem>& found) const;

  auto operator<=>(const RotationSystem&) const = default;

  int vertices = 3;
  int crossings = 0;
  std::array<Rotation, kMostVertices> rotations;  // what is not in use is 0
};

}  // namespace uncross
