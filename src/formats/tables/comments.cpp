#include "formats/tables/comments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "base/size.hpp"
#include "formats/tables/punctuation.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

InputError comment_or_name(std::int64_t line, std::string_view text) {
  return {line, fmt::format("{} may be a name or hold a comment; add --comments no or --comments yes", quote(text))};
}

class MarkedRows {
 public:
  MarkedRows(const Table& table, const std::vector<int>& marked) : table_(table) {
    for (const int row : marked) {
      if (table.row(row).size() < 2 && !is_tight(table.row(row))) continue;
      for (const std::string_view cell : {table.row(row)[0], bare(table.row(row)), cell_at(table.row(row), 1)})
        uses_.emplace(cell, Uses{});
    }
    for (int row = 0; row < table.rows(); ++row) look_at(row, std::ranges::binary_search(marked, row));
  }

  enum class Kind { kData, kComment, kFormerEdge, kEither };

  [[nodiscard]] Kind kind_of(int row) const {
    const Cells cells = table_.row(row);
    if (!is_tight(cells) && (cells.size() < 2 || cells[0].size() == 1)) return Kind::kComment;
    const bool fits = cells.size() > 1 && (widths_.contains(cells.size()) || (widths_.empty() && is_tight(cells)));
    if (uses_.at(cells[0]).as_name > (cells.size() > 1 && cells[1] == cells[0] ? 1 : 0) && (fits || cells.size() == 1))
      return Kind::kData;
    return fits ? kind_of_fitting(row) : Kind::kComment;
  }

 private:
  // It is as wide as other rows, and its first cell is no name elsewhere.
  [[nodiscard]] Kind kind_of_fitting(int row) const {
    const Cells cells = table_.row(row);
    const Uses& second = uses_.at(cells[1]);
    const bool second_is_marked = cells[1].size() > 1 && cells[1][0] == cells[0][0];
    if (second_is_marked && (is_tight(cells) || second.as_name > 1)) return Kind::kData;
    const bool was_edge = uses_.at(bare(cells)).in_plain_rows > 0;
    if (!is_tight(cells)) return was_edge && second.in_plain_rows > 0 ? Kind::kFormerEdge : Kind::kComment;
    if (was_edge) return has_marked_names_ ? Kind::kEither : Kind::kFormerEdge;
    if (are_numbers_ && !has_marked_names_ && plain_rows_ > 1)
      return is_number(bare(cells)) ? Kind::kFormerEdge : Kind::kComment;
    const bool is_within = row > first_plain_ && (table_.keeps_empty_cells() || has_marked_names_);
    return second.in_plain_rows > 0 || second.as_name > 1 || is_within ? Kind::kEither : Kind::kComment;
  }

  struct Uses {
    int in_plain_rows = 0;
    int as_name = 0;  // in any place where it cannot start a comment
  };

  static bool is_tight(Cells cells) {
    return cells[0].size() > 1 && !is_space(cells[0][1]) && cells[0][1] != cells[0][0];
  }
  static std::string_view bare(Cells cells) { return trimmed(cells[0].substr(1)); }

  void look_at(int row, bool is_marked) {
    const Cells cells = table_.row(row);
    if (!is_marked) {
      first_plain_ = std::min(first_plain_, row);
      widths_.insert(cells.size());
      are_numbers_ = are_numbers_ && (++plain_rows_ == 1 || is_digits(cells[0]));
    }
    if (is_marked && cells[0].size() == 1) return;
    for (int column = is_marked ? 1 : 0; column < std::min(size_of(cells), is_marked ? 2 : 3) && !uses_.empty();
         ++column) {
      const std::string_view cell = cells[column];
      has_marked_names_ = has_marked_names_ || (column < 2 && cell.size() > 1 && is_comment_mark(cell[0]));
      if (const auto found = uses_.find(cell); found != uses_.end()) {
        ++found->second.as_name;
        found->second.in_plain_rows += is_marked ? 0 : 1;
      }
    }
  }

  const Table& table_;
  std::unordered_map<std::string_view, Uses> uses_;  // of the cells of marked rows
  std::unordered_set<std::size_t> widths_;           // of the other rows
  int first_plain_ = kMaxInputSize;
  int plain_rows_ = 0;
  bool are_numbers_ = true;  // the first cells, below a header
  bool has_marked_names_ = false;
};

struct Remark {
  int row = 0;
  int column = 0;
  std::string_view before;
  bool is_spaced = false;  // "# text" and not "#text"
};

class TrailingComments {
 public:
  TrailingComments(const Table& table, int first_row, const std::vector<int>& columns)
      : table_(table), first_row_(first_row), columns_(columns) {
    for (int row = first_row; row < table.rows(); ++row) look_at(row);
  }

  [[nodiscard]] std::vector<Remark> comments(std::optional<bool> wanted) const {
    if (remarks_.empty()) return {};
    const std::unordered_set<std::string_view> names = all_names();
    const auto is_known = [&](const Remark& remark) {
      return names.contains(remark.before) || is_number(remark.before);
    };
    const bool has_clear_one =
        std::ranges::any_of(remarks_, [&](const Remark& remark) { return remark.is_spaced && is_known(remark); });
    std::vector<Remark> found;
    for (const Remark& remark : remarks_) {
      const std::string_view cell = table_.row(remark.row)[remark.column];
      const bool is_clear = is_number(remark.before) || (remark.is_spaced && has_clear_one) || remark.before.empty();
      if (wanted == true || (is_clear && (!is_in_names_ || !is_name(remark.column)))) {
        found.push_back(remark);
      } else if (is_name(remark.column) && !is_in_names_ && (remark.is_spaced || is_known(remark))) {
        throw comment_or_name(table_.line(remark.row), cell);
      }
    }
    return found;
  }

 private:
  [[nodiscard]] bool is_name(int column) const { return columns_.empty() || std::ranges::count(columns_, column) > 0; }

  void look_at(int row) {
    const Cells cells = table_.row(row);
    for (int column = 0; column < size_of(cells); ++column) {
      const std::string_view cell = cells[column];
      if (!has(cell, "#") || table_.is_verbatim(cell)) continue;
      const std::size_t at = std::min(cell.find(" #"), cell.find("\t#"));
      // In "a b #note" and "a,b,# note", the comment is a cell of its own.
      const bool is_whole = cell[0] == '#' && column > 1 && !columns_.empty() && column > std::ranges::max(columns_) &&
                            (!table_.keeps_empty_cells() || cell.starts_with("# "));
      if (is_whole) return remarks_.push_back({row, column, "", false});
      if (at == std::string_view::npos) continue;
      if (column == 0 && cells.size() > 1) {
        is_in_names_ = true;
      } else {
        return remarks_.push_back(
            {row, column, trimmed(cell.substr(0, at)), at + 2 == cell.size() || is_space(cell[at + 2])});
      }
    }
  }

  [[nodiscard]] std::unordered_set<std::string_view> all_names() const {
    std::unordered_set<std::string_view> names;
    for (int row = first_row_; row < table_.rows(); ++row) {
      for (int column = 0; column < size_of(table_.row(row)); ++column) {
        if (is_name(column)) names.insert(table_.row(row)[column]);
      }
    }
    return names;
  }

  const Table& table_;
  int first_row_;
  const std::vector<int>& columns_;
  std::vector<Remark> remarks_;
  bool is_in_names_ = false;  // as in "Room #1,Room #2"
};

}  // namespace

bool is_spreadsheet_error(std::string_view cell) {
  return cell.starts_with('#') &&
         is_one_of(cell, {"#n/a", "#ref!", "#value!", "#div/0!", "#name?", "#num!", "#null!", "#spill!", "#nv"});
}

std::vector<int> comments_among(const Table& table, const std::vector<int>& marked, std::optional<bool> wanted,
                                std::vector<std::string>& notes) {
  using Kind = MarkedRows::Kind;
  for (const int row : marked) {
    if (is_spreadsheet_error(table.row(row)[0]))
      throw InputError(table.line(row), "the first cell is a spreadsheet's error value");
  }
  if (wanted) return *wanted ? marked : std::vector<int>();
  const MarkedRows rows(table, marked);
  std::vector<int> comments;
  int former_edges = 0;
  for (const int row : marked) {
    const Kind kind = rows.kind_of(row);
    if (kind == Kind::kEither) throw comment_or_name(table.line(row), table.row(row)[0]);
    if (kind != Kind::kData) comments.push_back(row);
    former_edges += kind == Kind::kFormerEdge ? 1 : 0;
  }
  if (former_edges > 0)
    notes.push_back(
        fmt::format("{} left out", counted(former_edges, "edge in a comment was", "edges in comments were")));
  return comments;
}

void cut_trailing_comments(Table& table, int first_row, const std::vector<int>& columns, std::optional<bool> wanted) {
  if (wanted == false) return;
  for (const Remark& remark : TrailingComments(table, first_row, columns).comments(wanted))
    table.cut_row(remark.row, remark.column, remark.before);
}

}  // namespace uncross
