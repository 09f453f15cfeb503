#include "jobs/batch/summary.hpp"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "formats/writers/writers.hpp"

namespace uncross {
namespace {

bool is_proven(const Record& record) { return record.status == "optimal" || record.status == "no_drawing"; }

// Empty if no bound rests on a theorem.
std::string caveat_of(const Results& results) {
  Theorems all;
  std::int64_t resting = 0;
  for (const auto& [index, record] : results.records) {
    add_theorems(all, record.theorems);
    resting += record.theorems.empty() ? 0 : 1;
  }
  return all.empty() ? ""
                     : counted(resting, "lower bound rests", "lower bounds rest") + " on " + describe_theorems(all);
}

// Values share a row if there are too many.
std::string histogram_of(const Results& results) {
  constexpr int kMostRows = 16;
  constexpr int kLongestBar = 40;
  std::vector<Cost> values;
  for (const auto& [index, record] : results.records) {
    if (record.status == "optimal") values.push_back(record.upper_bound);
  }
  if (values.empty()) return "";
  const auto [least, most] = std::ranges::minmax(values);
  const Cost width = (most - least) / kMostRows + 1;
  std::vector<std::int64_t> counts((most - least) / width + 1, 0);
  for (const Cost value : values) ++counts[(value - least) / width];
  std::string text = fmt::format("{:>15}  {:>8}\n", "crossing number", "graphs");
  for (Cost row = 0; row < std::ssize(counts); ++row) {
    const Cost from = least + row * width;
    const std::string bar((kLongestBar * counts[row] + std::ranges::max(counts) - 1) / std::ranges::max(counts), '#');
    text +=
        fmt::format("{:>15}  {:>8}  {}\n",
                    width == 1 ? std::to_string(from) : fmt::format("{}-{}", from, from + width - 1), counts[row], bar);
  }
  return text;
}

}  // namespace

std::string summary_of(const Results& results) {
  std::int64_t proven = 0;
  std::int64_t failed = 0;
  double seconds = 0;
  const Record* slowest = nullptr;
  for (const auto& [index, record] : results.records) {
    proven += is_proven(record) ? 1 : 0;
    failed += record.status == "error" ? 1 : 0;
    seconds += record.seconds;
    if (slowest == nullptr || record.seconds > slowest->seconds) slowest = &record;
  }
  const auto graphs = std::ssize(results.records);
  std::string text = fmt::format("{}: {} proven, {} with open bounds, {}\n", counted(graphs, "graph", "graphs"), proven,
                                 graphs - proven - failed, counted(failed, "error", "errors"));
  if (!results.end) text.insert(0, "Not finished. So far ");
  if (const std::string caveat = caveat_of(results); !caveat.empty()) text += caveat + "\n";
  if (slowest != nullptr)
    text += fmt::format("{:.1f} s of solving; the longest is {}, with {:.3f} s\n", seconds, printable(slowest->name),
                        slowest->seconds);
  return text + histogram_of(results);
}

std::string csv_of(const Results& results) {
  std::string text = "index,name,vertices,edges,lower_bound,upper_bound,status,seconds,error";
  const bool has_theorems = !caveat_of(results).empty();
  text += has_theorems ? ",unrefereed_theorems\n" : "\n";
  const auto bound = [](Cost cost) { return cost == kInfinite ? "" : std::to_string(cost); };
  for (const auto& [index, record] : results.records) {
    text += fmt::format("{},{},", index, spreadsheet_cell(record.name));
    text += record.status == "error"
                ? fmt::format(",,,,error,,{}", spreadsheet_cell(record.error))
                : fmt::format("{},{},{},{},{},{:.6f},{}", record.vertices, record.edges, bound(record.lower_bound),
                              bound(record.upper_bound), spreadsheet_cell(record.status), record.seconds,
                              record.is_interrupted ? "interrupted" : "");
    if (has_theorems) text += "," + spreadsheet_cell(fmt::to_string(fmt::join(record.theorems, " ")));
    text += '\n';
  }
  return text;
}

std::string plot_of(const Results& results) {
  constexpr double kLeft = 60;
  constexpr double kWidth = 420;
  constexpr double kBottom = 270;
  constexpr double kHeight = 230;
  constexpr int kFirstDecade = -4;
  std::vector<double> times;
  int last_decade = 0;
  for (const auto& [index, record] : results.records) {
    const double decades = std::clamp<double>(std::log10(record.seconds), kFirstDecade, 9);
    if (is_proven(record)) times.push_back(decades);
    last_decade = std::max(last_decade, static_cast<int>(std::ceil(decades)));
  }
  std::sort(times.begin(), times.end());
  const auto x = [&](double decades) {
    return kLeft + kWidth * (decades - kFirstDecade) / (last_decade - kFirstDecade);
  };
  std::string text = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 510 320" width="510" height="320" font-family="Helvetica, Arial, sans-serif" font-size="12" text-anchor="middle">)"
      R"(<rect width="510" height="320" fill="#fff"/><text x="270" y="22" font-size="14">Share of {} proven within a time</text><text x="270" y="308">seconds per graph</text>)",
      counted(std::ssize(results.records), "graph", "graphs"));
  if (const std::string caveat = caveat_of(results); !caveat.empty())
    text += fmt::format(R"(<text x="255" y="34" font-size="9">{}</text>)", caveat);
  for (int percent = 0; percent <= 100; percent += 25) {
    text += fmt::format(R"(<path d="M{0},{1} h{2}" stroke="#ddd"/><text x="{3}" y="{4}" text-anchor="end">{5}%</text>)",
                        kLeft, kBottom - kHeight * percent / 100, kWidth, kLeft - 8,
                        kBottom - kHeight * percent / 100 + 4, percent);
  }
  for (int decade = kFirstDecade; decade <= last_decade; ++decade) {
    text += fmt::format(R"(<path d="M{0:.1f},{1} v-{2}" stroke="#ddd"/><text x="{0:.1f}" y="{3}">{4:g}</text>)",
                        x(decade), kBottom, kHeight, kBottom + 18, std::pow(10, decade));
  }
  text += fmt::format("\n<path fill=\"none\" stroke=\"#0072b2\" stroke-width=\"2\" d=\"M{},{}", kLeft, kBottom);
  for (std::size_t i = 0; i < times.size(); ++i) {
    if (i + 1 < times.size() && std::lround(x(times[i])) == std::lround(x(times[i + 1]))) continue;
    text += fmt::format(" H{:.0f} V{:.1f}", x(times[i]),
                        kBottom - kHeight * static_cast<double>(i + 1) / static_cast<double>(results.records.size()));
  }
  return text + fmt::format(" H{}\"/></svg>\n", kLeft + kWidth);
}

}  // namespace uncross
