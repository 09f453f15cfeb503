// The results of a batch for people, spreadsheets and papers.
#pragma once

#include <string>

#include "jobs/batch/result_file.hpp"

namespace uncross {

[[nodiscard]] std::string summary_of(const Results& results);
[[nodiscard]] std::string csv_of(const Results& results);
// An SVG of the share of graphs that are proven within each time.
[[nodiscard]] std::string plot_of(const Results& results);

}  // namespace uncross
