// One node of a search on Clp: its columns, rows and last solution.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "base/flat_map.hpp"
#include "solver/lower/search/model.hpp"
#include "solver/lower/search/node.hpp"
#include "solver/lower/search/published/lp/row.hpp"

namespace uncross::published {

class LpNode : public Node {
 public:
  static constexpr std::int8_t kFree = -1;
  // As in ClpSimplex::Status.
  static constexpr unsigned char kBasic = 1;
  static constexpr unsigned char kAtLowerBound = 3;

  struct Variable {
    Column column;
    std::int8_t fixed = kFree;
    bool loaded = true;  // false until algebraic pricing asks for it
    unsigned char status = kAtLowerBound;
    float value = 0;
  };
  struct Entry {
    std::shared_ptr<const Row> row;
    std::vector<Literal> terms;  // on the columns that were not fixed to 0; a complement stands for -1
    int spelled_for = -1;        // how many crossing columns there were then
    double dual = 0;
    unsigned char status = kBasic;
  };
  struct EdgeState {
    int segments = 1;
    bool closed = false;  // it has all its segments, and the first may not be crossed twice either
  };

  // `model` outlives the node and its copies.
  explicit LpNode(const Model& model);

  void park(double share) override;
  // Restores the look-up tables after park().
  void wake();
  [[nodiscard]] std::size_t bytes() const override;
  [[nodiscard]] int variables() const override;
  void measure_load(std::vector<float>& load) const override;

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] VarId pair_of(Column column) const { return model_->crossing(column.e, column.f); }
  [[nodiscard]] Cost cost(Column column) const { return column.is_crossing() ? model_->costs()[pair_of(column)] : 0; }
  // -1 if there is no such column.
  [[nodiscard]] int find(Column column) const { return index_.find(column.key()); }
  // 0 if there is no such column.
  [[nodiscard]] float value(Column column) const;
  [[nodiscard]] std::span<const int> crossings_of(EdgeId edge) const { return crossings_of_[edge]; }
  [[nodiscard]] int crossing_columns() const { return crossing_columns_; }

  // False if the column is there, or its two edges cannot cross in this node.
  bool add_column(Column column, bool loaded = true);
  // Fixes all crossings of two edges to 0, and keeps new ones out.
  void forbid(VarId pair);

  std::vector<Variable> columns;
  std::vector<Entry> rows;
  std::vector<EdgeState> edges;
  std::vector<int> support;  // the crossing columns with a positive value
  int assumed_rows = 0;      // of its node in the proof

 private:
  void index(int column);

  const Model* model_;
  std::vector<bool> forbidden_;
  int crossing_columns_ = 0;
  FlatMap index_;
  std::vector<std::vector<int>> crossings_of_;  // empty while parked
};

}  // namespace uncross::published
