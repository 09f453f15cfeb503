#include "solver/lower/search/published/program.hpp"

#include <fmt/core.h>

#include "base/size.hpp"

namespace uncross::published {
namespace {

// Gathers short writes.
class Text {
 public:
  explicit Text(AtomicFile& file) : file_(file) {}

  template <class... Arguments>
  void print(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    constexpr std::size_t kChunk = 1 << 16;
    text_ += fmt::format(format, std::forward<Arguments>(arguments)...);
    if (text_.size() < kChunk) return;
    file_.write(text_);
    text_.clear();
  }
  void commit() {
    file_.write(text_);
    file_.commit();
  }

 private:
  AtomicFile& file_;
  std::string text_;
};

// Some readers limit the length of a line.
const char* gap_before(int term) { return term % 6 == 5 ? "\n  " : " "; }

}  // namespace

void write_lp(const Program& program, AtomicFile& file) {
  Text text(file);
  for (const std::string& comment : program.comments) text.print("\\ {}\n", comment);
  text.print("Minimize\n crossings:");
  for (int c = 0; c < size_of(program.columns); ++c)
    text.print("{}+ {} {}", gap_before(c), program.columns[c].cost, program.columns[c].name);
  text.print("\nSubject To\n");
  for (int r = 0; r < size_of(program.rows); ++r) {
    const auto& [terms, at_least] = program.rows[r];
    text.print(" r{}:", r);
    for (int k = 0; k < size_of(terms); ++k)
      text.print("{}{} {}", gap_before(k), is_complement(terms[k]) ? '-' : '+', program.columns[var_of(terms[k])].name);
    if (terms.empty()) text.print(" 0 {}", program.columns[0].name);
    text.print(" >= {}\n", at_least);
  }
  text.print("Binary\n");
  for (int c = 0; c < size_of(program.columns); ++c) text.print("{}{}", gap_before(c), program.columns[c].name);
  text.print("\nEnd\n");
  text.commit();
}

void write_mps(const Program& program, AtomicFile& file) {
  Text text(file);
  for (const std::string& comment : program.comments) text.print("* {}\n", comment);
  text.print("NAME uncross FREE\nROWS\n N crossings\n");
  std::vector<std::vector<Literal>> rows_of(program.columns.size());
  for (int r = 0; r < size_of(program.rows); ++r) {
    text.print(" G r{}\n", r);
    for (const Literal term : program.rows[r].terms) rows_of[var_of(term)].push_back(literal(r, is_complement(term)));
  }
  text.print("COLUMNS\n start 'MARKER' 'INTORG'\n");
  for (int c = 0; c < size_of(program.columns); ++c) {
    const auto& [name, cost] = program.columns[c];
    text.print(" {} crossings {}\n", name, cost);
    for (const Literal row : rows_of[c]) text.print(" {} r{} {}\n", name, var_of(row), is_complement(row) ? -1 : 1);
  }
  text.print(" end 'MARKER' 'INTEND'\nRHS\n");
  for (int r = 0; r < size_of(program.rows); ++r) text.print(" rhs r{} {}\n", r, program.rows[r].at_least);
  text.print("BOUNDS\n");
  for (const Program::Variable& column : program.columns) text.print(" UP bound {} 1\n", column.name);
  text.print("ENDATA\n");
  text.commit();
}

}  // namespace uncross::published
