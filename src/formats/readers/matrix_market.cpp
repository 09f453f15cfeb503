// The Matrix Market format. Each stored entry is an edge.
#include <fmt/core.h>

#include "base/text.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

struct Banner {
  bool is_array = false;
  bool is_general = true;
  bool is_skew = false;
};

// Some collections leave it out, or start it with one % sign.
Banner banner_of(std::string_view text) {
  for (Lines lines(text, "#"); lines.next() && !is_number(lines[0]);) {
    if (!lower_case(lines[0]).ends_with("%matrixmarket")) continue;
    const bool is_known = is_one_of(lines[1], {"matrix"}) && is_one_of(lines[2], {"coordinate", "array"}) &&
                          is_one_of(lines[4], {"", "general", "symmetric", "skew-symmetric", "hermitian"});
    if (!is_known)
      throw InputError(lines.number(), "expected \"%%MatrixMarket matrix coordinate|array FIELD SYMMETRY\"");
    return {is_one_of(lines[2], {"array"}), is_one_of(lines[4], {"", "general"}),
            is_one_of(lines[4], {"skew-symmetric"})};
  }
  return {};
}

class MarketReader {
 public:
  MarketReader(std::string_view text, const ReadOptions& options)
      : banner_(banner_of(text)), lines_(text), builder_(options) {}

  InputGraph read() {
    lines_.located([&] {
      read_size();
      banner_.is_array ? read_array() : read_coordinates();
      if (lines_.next()) throw InputError("there are more entries than the size line announces");
    });
    const bool is_directed = banner_.is_general && rows_ == columns_;
    InputGraph result = banner_.is_array ? cells_.finish(builder_) : builder_.finish();
    if (!is_directed) result.directions = Directions::kNone;
    if (rows_ != columns_)
      result.notes.emplace_back(
          "the matrix is not square, so its rows r1, r2, ... are joined to its columns c1, c2, ...");
    return result;
  }

 private:
  void read_size() {
    do lines_.require_next("the size line");
    while (!is_number(lines_[0]));
    if (lines_.size() != (banner_.is_array ? 2 : 3))
      throw InputError(banner_.is_array ? "expected the numbers of rows and columns"
                                        : "expected the numbers of rows, columns and entries");
    rows_ = whole_number(lines_[0], "the number of rows", 0, kMaxInputSize);
    columns_ = whole_number(lines_[1], "the number of columns", 0, kMaxInputSize);
    if (rows_ != columns_ && !banner_.is_general) throw InputError("a symmetric matrix must be square");
    builder_.add_numbered(rows_, 1, rows_ == columns_ ? "" : "r");
    if (rows_ != columns_) builder_.add_numbered(columns_, 1, "c");
  }

  [[nodiscard]] VertexId of_column(int column) const { return rows_ == columns_ ? column : rows_ + column; }

  void read_coordinates() {
    for (int left = whole_number(lines_[2], "the number of entries", 0, kMaxInputSize); left > 0; --left) {
      lines_.require_next("its last entry");
      const VertexId u = whole_number(lines_[0], "the row", 1, rows_) - 1;
      builder_.add_edge(u, of_column(whole_number(lines_[1], "the column", 1, columns_) - 1));
      builder_.set_value(lines_[2]);
    }
  }

  void read_array() {
    for (int column = 0; column < columns_; ++column) {
      for (int row = banner_.is_general ? 0 : column + static_cast<int>(banner_.is_skew); row < rows_; ++row) {
        lines_.require_next("its last entry");
        const bool is_imaginary = lines_.size() > 1 && parse_number(lines_[0]) == 0.0;
        cells_.add_cell(row, of_column(column), lines_[is_imaginary ? 1 : 0], lines_.number());
      }
    }
  }

  Banner banner_;
  Lines lines_;
  Builder builder_;
  Adjacency cells_;
  int rows_ = 0;
  int columns_ = 0;
};

}  // namespace

void read_matrix_market(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  sink(MarketReader(text, options).read());
}

}  // namespace uncross
