#include "jobs/batch/tally.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/input_error.hpp"
#include "formats/writers/writers.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

nlohmann::ordered_json json_of(const std::vector<ListedGraph>& graphs) {
  auto list = nlohmann::ordered_json::array();
  for (const ListedGraph& graph : graphs) {
    auto& entry = list.emplace_back(nlohmann::ordered_json::object());
    entry["name"] = graph.name;
    entry["graph6"] = graph.graph6;
    entry["lower_bound"] = graph.lower_bound;
    if (graph.upper_bound != kInfinite) entry["upper_bound"] = graph.upper_bound;
  }
  return list;
}

std::vector<ListedGraph> graphs_in(const nlohmann::json& list) {
  std::vector<ListedGraph> graphs;
  for (const nlohmann::json& entry : list)
    graphs.push_back(
        {entry.at("name"), entry.at("graph6"), entry.at("lower_bound"), entry.value("upper_bound", kInfinite)});
  return graphs;
}

}  // namespace

void Tally::add(const Tally& later) {
  if (graphs == 0 || later.longest > longest) {
    slowest = later.slowest;
    longest = later.longest;
  }
  graphs += later.graphs;
  proven += later.proven;
  errors += later.errors;
  for (const auto& [value, count] : later.values) values[value] += count;
  const auto is_highest = [&](const ListedGraph& graph) {
    return !values.empty() && graph.upper_bound == values.rbegin()->first;
  };
  if (!highest.empty() && !is_highest(highest[0])) highest.clear();
  for (const ListedGraph& graph : later.highest) {
    if (is_highest(graph) && highest.size() < kMostListed) highest.push_back(graph);
  }
  open.insert(open.end(), later.open.begin(), later.open.end());
  resting += later.resting;
  add_theorems(theorems, later.theorems);
  seconds += later.seconds;
}

std::string graph6_for_lists(const Graph& graph) {
  constexpr int kMostVertices = 62;
  if (graph.vertices > kMostVertices || !is_unweighted(graph)) return "";
  try {
    std::string code = as_graph6({.graph = graph});
    code.pop_back();
    return code;
  } catch (const InputError&) {
    return "";
  }
}

void write_tally(const Tally& tally, nlohmann::ordered_json& line) {
  line["count"] = tally.graphs;
  line["proven"] = tally.proven;
  line["errors"] = tally.errors;
  line["values"] = tally.values;
  line["highest"] = json_of(tally.highest);
  line["open"] = json_of(tally.open);
  line["resting"] = tally.resting;
  line["theorems"] = tally.theorems;
  line["seconds"] = tally.seconds;
  line["slowest"] = tally.slowest;
  line["longest"] = tally.longest;
}

Tally read_tally(const nlohmann::json& line) {
  return {line.at("count"),
          line.at("proven"),
          line.at("errors"),
          line.at("values"),
          graphs_in(line.at("highest")),
          graphs_in(line.at("open")),
          line.at("resting"),
          line.at("theorems"),
          line.at("seconds"),
          line.at("slowest"),
          line.at("longest")};
}

}  // namespace uncross
