// The sheets of an .xlsx workbook, as tables.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/tables/table.hpp"
#include "formats/text/zip.hpp"

namespace uncross {

// Members throw InputError.
class Workbook {
 public:
  struct Sheet {
    std::string name;
    std::string path;
    bool is_hidden = false;
  };

  // `bytes` outlives the workbook.
  explicit Workbook(std::string_view bytes);

  [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }
  // The table's lines are the sheet's rows. It must not outlive the workbook.
  void fill(const Sheet& sheet, Table& table, std::vector<std::string>& notes);

 private:
  Zip zip_;
  std::vector<Sheet> sheets_;
  std::vector<std::string> strings_;
};

}  // namespace uncross
