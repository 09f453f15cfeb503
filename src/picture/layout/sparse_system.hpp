// A sparse, symmetric, positive definite system of equations with a point for each unknown, solved by Eigen.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "picture/layout/geometry.hpp"

namespace uncross {

class SparseSystem {
 public:
  explicit SparseSystem(int points) : columns_(points) {}

  // Adds `weight` times the outer product of `a` and `b` at (i, j), and its transpose at (j, i) if that is elsewhere.
  void add(int i, int j, double weight, Point a, Point b) {
    if (i > j) return add(j, i, weight, b, a);
    std::array<double, 4>& block = block_at(i, j);
    block = {block[0] + weight * a.x * b.x, block[1] + weight * a.y * b.x, block[2] + weight * a.x * b.y,
             block[3] + weight * a.y * b.y};
  }
  // The same with `weight` times the identity.
  void add(int i, int j, double weight) {
    std::array<double, 4>& block = block_at(std::min(i, j), std::max(i, j));
    block[0] += weight;
    block[3] += weight;
  }
  void clear();

  // Both give nullopt if rounding makes the matrix singular. Every diagonal entry must have been added.
  [[nodiscard]] std::optional<std::vector<Point>> solve(std::span<const Point> right) const;
  // Eight times faster, with each block replaced by the multiple of the identity that has its trace.
  [[nodiscard]] std::optional<std::vector<Point>> solve_isotropic(std::span<const Point> right) const;

 private:
  struct Block {
    int row = 0;
    std::array<double, 4> values{};  // by columns
  };

  std::array<double, 4>& block_at(int row, int column) {
    std::vector<Block>& blocks = columns_[column];
    const auto found =
        std::lower_bound(blocks.begin(), blocks.end(), row, [](const Block& block, int i) { return block.row < i; });
    return (found != blocks.end() && found->row == row ? found : blocks.insert(found, {row}))->values;
  }

  friend struct SystemAsMatrix;
  std::vector<std::vector<Block>> columns_;  // the upper triangle, sorted
};

}  // namespace uncross
