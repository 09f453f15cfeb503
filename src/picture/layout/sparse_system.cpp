#include "picture/layout/sparse_system.hpp"

#include <Eigen/SparseCholesky>

#include "base/size.hpp"

namespace uncross {

using SparseMatrix = Eigen::SparseMatrix<double>;

struct SystemAsMatrix {
  // One entry for each block.
  static SparseMatrix half_traces(const SparseSystem& system) {
    const int size = size_of(system.columns_);
    SparseMatrix matrix(size, size);
    for (int column = 0; column < size; ++column) {
      matrix.startVec(column);
      for (const auto& block : system.columns_[column])
        matrix.insertBack(block.row, column) = (block.values[0] + block.values[3]) / 2;
    }
    matrix.finalize();
    return matrix;
  }

  // The upper triangle, with point i at `place[i]`.
  static SparseMatrix reordered(const SparseSystem& system, const Eigen::VectorXi& place) {
    const int size = size_of(system.columns_);
    SparseSystem moved(size);
    for (int column = 0; column < size; ++column) {
      for (auto [row, values] : system.columns_[column]) {
        if (place[row] > place[column]) std::swap(values[1], values[2]);
        moved.block_at(std::min(place[row], place[column]), std::max(place[row], place[column])) = values;
      }
    }
    SparseMatrix matrix(2 * size, 2 * size);
    for (int column = 0; column < 2 * size; ++column) {
      matrix.startVec(column);
      for (const auto& [row, values] : moved.columns_[column / 2]) {
        matrix.insertBack(2 * row, column) = values[2 * (column % 2)];
        if (2 * row < column) matrix.insertBack(2 * row + 1, column) = values[2 * (column % 2) + 1];
      }
    }
    matrix.finalize();
    return matrix;
  }
};

void SparseSystem::clear() {
  for (std::vector<Block>& blocks : columns_) blocks.clear();
}

// Ordering the points costs a quarter of ordering their coordinates.
std::optional<std::vector<Point>> SparseSystem::solve(std::span<const Point> right) const {
  Eigen::AMDOrdering<int>::PermutationType order;
  const SparseMatrix pattern = SystemAsMatrix::half_traces(*this);
  Eigen::AMDOrdering<int>()(pattern.selfadjointView<Eigen::Upper>(), order);
  const Eigen::VectorXi place = decltype(order)(order.inverse()).indices();
  const Eigen::SimplicialLDLT<SparseMatrix, Eigen::Upper, Eigen::NaturalOrdering<int>> factors(
      SystemAsMatrix::reordered(*this, place));
  if (factors.info() != Eigen::Success) return std::nullopt;
  Eigen::VectorXd values(2 * size_of(right));
  for (int i = 0; i < size_of(right); ++i) {
    values[2 * place[i]] = right[i].x;
    values[2 * place[i] + 1] = right[i].y;
  }
  values = factors.solve(values).eval();
  if (!values.allFinite()) return std::nullopt;
  std::vector<Point> solution(right.size());
  for (int i = 0; i < size_of(right); ++i) solution[i] = {values[2 * place[i]], values[2 * place[i] + 1]};
  return solution;
}

std::optional<std::vector<Point>> SparseSystem::solve_isotropic(std::span<const Point> right) const {
  const Eigen::SimplicialLDLT<SparseMatrix, Eigen::Upper> factors(SystemAsMatrix::half_traces(*this));
  if (factors.info() != Eigen::Success) return std::nullopt;
  std::vector<Point> solution(right.begin(), right.end());
  for (double Point::*const axis : {&Point::x, &Point::y}) {
    Eigen::VectorXd values(size_of(right));
    for (int i = 0; i < size_of(right); ++i) values[i] = right[i].*axis;
    values = factors.solve(values).eval();
    for (int i = 0; i < size_of(right); ++i) solution[i].*axis = values[i];
  }
  return solution;
}

}  // namespace uncross
