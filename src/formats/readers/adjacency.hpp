// Turns the entries of a matrix or of adjacency lists, where an edge may be written at both ends, into edges.
#pragma once

#include <string_view>
#include <vector>

#include "formats/builder.hpp"

namespace uncross {

class Adjacency {
 public:
  // `value` may be empty, and outlives this object. `line` is 0 if there is none. Throws InputError if there are too
  // many entries.
  void add(VertexId from, VertexId to, std::string_view value, std::int64_t line);
  // The same, unless `cell` is zero or empty. Throws InputError if it is no number.
  void add_cell(VertexId row, VertexId column, std::string_view cell, std::int64_t line);

  // Whether each entry has a mirror image of the same value.
  [[nodiscard]] bool is_symmetric() const { return mirrored(true) == off_diagonal_; }
  // Symmetric entries make one edge for each pair. Otherwise each is an edge. Errors name the entry's line.
  [[nodiscard]] InputGraph finish(Builder& builder) const;

 private:
  struct Entry {
    VertexId from = 0;
    VertexId to = 0;
    std::string_view value;
    std::int64_t line = 0;
  };

  [[nodiscard]] int mirrored(bool with_values) const;

  std::vector<Entry> entries_;
  int off_diagonal_ = 0;
};

// A cell of a matrix as a number. It may be true or false, or have a decimal comma.
[[nodiscard]] std::optional<double> cell_value(std::string_view cell);

}  // namespace uncross
