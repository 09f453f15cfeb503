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

Tally total_of(const Results& results) {
  Tally total;
  for (const auto& [index, record] : results.records) total.add(tally_of(record));
  return total;
}

// Empty if no bound rests on a theorem.
std::string caveat_of(const Tally& total) {
  if (total.theorems.empty()) return "";
  return counted(total.resting, "lower bound rests", "lower bounds rest") + " on " + describe_theorems(total.theorems);
}

// A row for each value, and if they lie close together for those between them too.
std::string histogram_of(std::map<Cost, std::int64_t> counts) {
  constexpr int kMostFilledRows = 16;
  constexpr int kLongestBar = 40;
  if (counts.empty()) return "";
  if (const Cost least = counts.begin()->first; counts.rbegin()->first - least < kMostFilledRows) {
    for (Cost value = least; value < counts.rbegin()->first; ++value) counts.try_emplace(value, 0);
  }
  std::int64_t most = 1;
  for (const auto& [value, count] : counts) most = std::max(most, count);
  std::string text = fmt::format("{:>15}  {:>8}\n", "crossing number", "graphs");
  for (const auto& [value, count] : counts)
    text += fmt::format("{:>15}  {:>8}  {}\n", value, count, std::string((kLongestBar * count + most - 1) / most, '#'));
  return text;
}

// `graphs` are the first of `count`.
std::string list_of(std::vector<ListedGraph> graphs, std::int64_t count, const Results& results) {
  constexpr std::size_t kMostShown = 20;
  graphs.resize(std::min(graphs.size(), kMostShown));
  for (const auto& [index, record] : results.records) {
    for (ListedGraph& graph : graphs) {
      if (graph.name == record.name && graph.upper_bound == record.upper_bound && graph.graph6.empty())
        graph.graph6 = graph6_of(record);
    }
  }
  std::string text;
  for (const auto& [name, graph6, lower, upper] : graphs) {
    text += "  " + printable(name) + (graph6.empty() ? "" : "  " + printable(graph6));
    text += (lower == upper ? "" : "  " + describe_bounds(lower, upper)) + "\n";
  }
  if (count > std::ssize(graphs)) text += fmt::format("  and {} more in the result file\n", count - std::ssize(graphs));
  return text;
}

}  // namespace

std::string summary_of(const Results& results) {
  const Tally total = total_of(results);
  std::string text = fmt::format("{}: {} proven, {} with open bounds, {}\n", counted(total.graphs, "graph", "graphs"),
                                 total.proven, total.open.size(), counted(total.errors, "error", "errors"));
  if (!results.end) text.insert(0, "Not finished. So far ");
  if (const std::string caveat = caveat_of(total); !caveat.empty()) text += caveat + "\n";
  if (total.graphs > 0)
    text += fmt::format("{:.1f} s of solving; the longest is {}, with {:.3f} s\n", total.seconds,
                        printable(total.slowest), total.longest);
  if (!total.open.empty()) text += "Open:\n" + list_of(total.open, std::ssize(total.open), results);
  if (total.values.empty()) return text;
  const auto [highest, count] = *total.values.rbegin();
  return text + histogram_of(total.values) +
         fmt::format("The highest{} is {}, for {}:\n", total.open.empty() ? "" : " that is proven", highest,
                     counted(count, "graph", "graphs")) +
         list_of(total.highest, count, results);
}

std::string csv_of(const Results& results) {
  std::string text = "index,name,vertices,edges,lower_bound,upper_bound,status,seconds,error";
  const bool has_theorems = total_of(results).resting > 0;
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
  if (const std::string caveat = caveat_of(total_of(results)); !caveat.empty())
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
