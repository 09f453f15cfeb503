// A sheet of an .xlsx workbook, which holds what a CSV file would.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <memory>

#include "base/text.hpp"
#include "formats/readers/readers.hpp"
#include "formats/tables/layout.hpp"
#include "formats/tables/workbook.hpp"
#include "formats/text/unicode.hpp"

namespace uncross {
namespace {

struct FilledSheet {
  std::string name;
  std::unique_ptr<Table> table = std::make_unique<Table>();
  std::vector<std::string> notes;
};

// The one that is asked for, the only one with cells, or the only one whose header names the ends of edges.
FilledSheet sheet_with_graph(Workbook& book, const std::string& wanted) {
  std::vector<std::string> names;
  std::vector<FilledSheet> filled;
  for (const Workbook::Sheet& sheet : book.sheets()) {
    names.push_back(quote(sheet.name));
    if (wanted.empty() ? sheet.is_hidden : folded(wanted) != folded(sheet.name)) continue;
    FilledSheet next{sheet.name};
    try {
      book.fill(sheet, *next.table, next.notes);
    } catch (const InputError& error) {
      throw InputError(fmt::format("sheet {}: {}{}", names.back(), error.what(),
                                   wanted.empty() && book.sheets().size() > 1 ? "; --sheet chooses another" : ""));
    }
    if (next.table->rows() > 0 || !wanted.empty()) filled.push_back(std::move(next));
  }
  if (filled.empty() && wanted.empty()) throw InputError("there is no graph in it: its sheets are empty");
  const bool has_others = filled.size() > 1;
  if (has_others) std::erase_if(filled, [](const FilledSheet& sheet) { return !has_known_header(*sheet.table); });
  if (filled.size() != 1)
    throw InputError(fmt::format("add --sheet with one of its sheets: {}", fmt::join(names, ", ")));
  if (has_others)
    filled[0].notes.push_back(fmt::format("the sheet {} was read; --sheet chooses another", quote(filled[0].name)));
  return std::move(filled[0]);
}

}  // namespace

void read_xlsx(Source& source, const ReadOptions& options, const GraphSink& sink) {
  source.load();
  Workbook book(source.start());
  const FilledSheet sheet = sheet_with_graph(book, options.sheet);
  ReadOptions of_table = options;
  if (options.format == "xlsx") of_table.format.clear();
  read_table(*sheet.table, of_table, [&](GraphOrError entry) {
    if (auto* input = std::get_if<InputGraph>(&entry)) {
      input->notes.insert(input->notes.end(), sheet.notes.begin(), sheet.notes.end());
      input->format = "xlsx";
    }
    return sink(std::move(entry));
  });
}

}  // namespace uncross
