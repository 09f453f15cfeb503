#include "formats/tables/workbook.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/size.hpp"
#include "formats/readers/xml.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

constexpr int kMostSheets = 1000;
constexpr int kMostSheetColumns = 16'384;
constexpr std::int64_t kMostSheetCells = 50'000'000;  // with the empty ones to the left of others

pugi::xml_node child_called(pugi::xml_node parent, std::string_view tag) {
  return parent.find_child([&](pugi::xml_node child) { return tag_of(child) == tag; });
}

// One file of the archive.
class WorkbookPart {
 public:
  WorkbookPart(Zip& zip, const std::string& path) {
    std::optional<std::string> text = zip.file(path);
    if (!text)
      throw InputError("this is a zip archive, but no .xlsx workbook; unpack it, or save the sheet as .xlsx or CSV");
    text_ = std::move(*text);
    if (!document_.load_buffer_inplace(text_.data(), text_.size()))
      throw InputError("the workbook is damaged, in " + quote(path));
  }

  [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }

 private:
  std::string text_;
  pugi::xml_document document_;
};

// Plain, or in runs of different fonts.
std::string rich_text(pugi::xml_node item) {
  std::string text;
  for (const pugi::xml_node part : item) {
    if (tag_of(part) == "t") text += part.text().get();
    if (tag_of(part) == "r") text += child_called(part, "t").text().get();
  }
  return std::string(trimmed(text));
}

// From 0, of a reference such as AB12.
int column_of(std::string_view reference) {
  int column = 0;
  for (const char letter : take_while(reference, is_letter))
    column = std::min(26 * column + (letter & 31), kMostSheetColumns + 1);
  if (column < 1 || column > kMostSheetColumns) throw InputError("the workbook is damaged: a cell has no column");
  return column - 1;
}

// A name that is merged over several rows would be missing from all but the first.
void require_unmerged_rows(pugi::xml_node sheet) {
  for (const pugi::xml_node merged : child_called(sheet, "mergeCells")) {
    std::vector<std::string_view> corners = pieces(merged.attribute("ref").value(), ":");
    if (corners.size() == 2 && take_while(corners[0], is_letter) == take_while(corners[1], is_letter) &&
        corners[0] != corners[1])
      throw InputError(
          fmt::format("the cells {} are merged; give each row its own", printable(merged.attribute("ref").value())));
  }
}

std::string_view text_of_cell(pugi::xml_node cell, const std::vector<std::string>& strings, Table& table) {
  const std::string_view type = cell.attribute("t").value();
  const std::string_view value = trimmed(child_called(cell, "v").text().get());
  if (type == "inlineStr") return table.kept(rich_text(child_called(cell, "is")));
  if (value.empty() && type != "str" && !child_called(cell, "f").empty())
    throw InputError("a formula has no stored value; open the workbook in a spreadsheet, and save it");
  if (value.empty()) return {};
  if (type == "s") return strings[whole_number(value, "the workbook is damaged: the string", 0, size_of(strings) - 1)];
  if (type == "b") return value == "1" ? "TRUE" : "FALSE";
  const bool is_fraction = (type.empty() || type == "n") && !is_digits(value) && is_number(value);
  return table.kept(is_fraction ? fmt::format("{}", *parse_number(value)) : std::string(value));  // 1.0 is 1
}

// The empty columns on the left.
int margin_of(pugi::xml_node data) {
  int margin = kMostSheetColumns;
  std::int64_t cells = 0;
  for (const pugi::xml_node row : data) {
    int width = 0;
    for (const pugi::xml_node cell : row) {
      if (cell.first_child().empty()) continue;
      const int column = cell.attribute("r").empty() ? 0 : column_of(cell.attribute("r").value());
      margin = std::min(margin, column);
      width = std::max(width, column);
    }
    cells += width;
  }
  if (cells > kMostSheetCells) throw InputError(fmt::format("the sheet spans more than {} cells", kMostSheetCells));
  return margin;
}

}  // namespace

Workbook::Workbook(std::string_view bytes) : zip_(bytes) {
  std::map<std::string, std::string> paths;
  const WorkbookPart relations(zip_, "xl/_rels/workbook.xml.rels");
  for (const pugi::xml_node relation : relations.root()) {
    const std::string target = relation.attribute("Target").value();
    const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
    const std::string_view type = relation.attribute("Type").value();
    if (!type.ends_with("/sharedStrings") && !type.ends_with("/chartsheet"))
      paths[relation.attribute("Id").value()] = path;
    if (!type.ends_with("/sharedStrings") || !strings_.empty()) continue;
    const WorkbookPart strings(zip_, path);
    for (const pugi::xml_node item : strings.root()) strings_.push_back(rich_text(item));
  }
  const WorkbookPart book(zip_, "xl/workbook.xml");
  for (const pugi::xml_node sheet : child_called(book.root(), "sheets")) {
    const pugi::xml_attribute id =
        sheet.find_attribute([](pugi::xml_attribute each) { return std::string_view(each.name()).ends_with(":id"); });
    if (paths.contains(id.value()))
      sheets_.push_back(
          {sheet.attribute("name").value(), paths[id.value()], has(sheet.attribute("state").value(), "idden")});
  }
  if (sheets_.size() > kMostSheets) throw InputError(fmt::format("the workbook has more than {} sheets", kMostSheets));
}

void Workbook::fill(const Sheet& sheet, Table& table, std::vector<std::string>& notes) {
  const WorkbookPart part(zip_, sheet.path);
  require_unmerged_rows(part.root());
  const pugi::xml_node data = child_called(part.root(), "sheetData");
  const int margin = margin_of(data);
  std::int64_t number = 0;
  bool has_hidden_rows = false;
  for (const pugi::xml_node row : data) {
    number = row.attribute("r").as_uint(number + 1);
    has_hidden_rows = has_hidden_rows || row.attribute("hidden").as_bool();
    int filled = margin;
    for (const pugi::xml_node cell : row) {
      const bool is_placed = !cell.attribute("r").empty();
      if (is_placed && cell.first_child().empty()) continue;
      const int column = is_placed ? column_of(cell.attribute("r").value()) : filled;
      if (column < filled) throw InputError(number, "the workbook is damaged: its cells are out of order");
      for (; filled < column; ++filled) table.add_cell({});
      table.add_cell(at_line(number, [&] { return text_of_cell(cell, strings_, table); }));
      ++filled;
    }
    table.end_row(number);
  }
  if (has_hidden_rows) notes.emplace_back("hidden and filtered rows of the sheet were read too");
}

}  // namespace uncross
