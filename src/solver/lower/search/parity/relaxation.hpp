// The LP of one search node, with the name of every variable and the reason for every row.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/flat_map.hpp"
#include "proof/reason.hpp"
#include "solver/lower/search/lp/proximal_lp.hpp"
#include "solver/lower/search/model.hpp"
#include "solver/lower/search/parity/keys.hpp"

namespace uncross {

// Self-contained: a copy can go to another thread.
class Relaxation {
 public:
  // `model` outlives the relaxation and its copies. For `scale`, see ProximalLp.
  Relaxation(const Model& model, double scale);

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] double scale() const { return scale_; }
  [[nodiscard]] ProximalLp& lp() { return lp_; }
  [[nodiscard]] const ProximalLp& lp() const { return lp_; }

  // -1 if there is no such variable yet.
  [[nodiscard]] VarId find(Key key) const { return variable_of_.find(key); }
  // Creates the variable if need be. Unless it is `lasting`, it goes once it has been in no row for a while.
  VarId variable(Key key, bool lasting = false);
  // kNoKey for crossings and for unused slots.
  [[nodiscard]] Key key(VarId var) const { return var < first_extra_ ? kNoKey : extras_[var - first_extra_].key; }
  [[nodiscard]] VarId first_extra() const { return first_extra_; }
  // Appends the variable's name.
  void name(VarId var, Reason& reason) const;

  // False if the row is present already. The variables of `literals` are distinct.
  bool add_row(std::span<const Literal> literals, int at_least, const Reason& reason);
  // Adds a clause that follows from the `equations` it is given, and completes that reason.
  bool add_parity_row(std::span<const Literal> literals, Reason& equations);
  [[nodiscard]] ReasonView reason(int row) const {
    return std::span(words_).subspan(rows_[row].reason_begin, rows_[row].reason_size);
  }
  // Where the proof's last step for this node listed the row, or -1.
  [[nodiscard]] int& place_in_proof(int row) { return rows_[row].place_in_proof; }
  [[nodiscard]] int place_in_proof(int row) const { return rows_[row].place_in_proof; }

  // Drops the rows and variables that have not been of use lately.
  void tidy();
  // Its two halves, for a caller that chooses the rows itself.
  void keep_rows(std::span<const int> kept);
  void drop_idle_variables();
  // Keeps about this share of the rows, those with the highest multipliers.
  void thin(double share);
  // Frees the look-up tables and spare room of a node that has to wait. Call tidy() before it is used again.
  void park();
  [[nodiscard]] std::size_t bytes() const;

 private:
  struct Extra {
    Key key = kNoKey;
    int idle = 0;
    bool lasting = false;
  };
  struct RowNote {
    std::uint64_t hash = 0;
    std::uint32_t reason_begin = 0;
    std::uint32_t reason_size = 0;
    int idle = 0;
    int place_in_proof = -1;
  };

  void drop_idle_rows();

  const Model* model_;
  double scale_;
  ProximalLp lp_;
  VarId first_extra_;
  std::vector<Extra> extras_;
  std::vector<VarId> unused_;
  std::vector<RowNote> rows_;
  std::vector<Token> words_;
  FlatMap variable_of_;
  FlatMap present_;
};

}  // namespace uncross
