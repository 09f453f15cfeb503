// What the readers make of a text, in a form that is easy to compare.
#pragma once

#include <gtest/gtest.h>

#include <set>

#include "formats/read.hpp"

namespace uncross::test {

// Each graph as "names | edges", with weights other than 1; or "error: ...".
inline std::string read(const std::string& text, const ReadOptions& options = {}, std::string_view extension = "") {
  std::string out;
  const GraphSink print = [&](GraphOrError entry) {
    out += out.empty() ? "" : " / ";
    if (const auto* error = std::get_if<InputError>(&entry))
      return !(out += std::string("error: ") + error->what()).empty();
    const InputGraph& input = std::get<InputGraph>(entry);
    for (const std::string& name : input.vertex_names) out += name + " ";
    out += "|";
    for (const Edge& edge : input.graph.edges) {
      out += " " + std::to_string(edge.u) + "-" + std::to_string(edge.v);
      if (edge.weight != 1) out += edge.crossable() ? "*" + std::to_string(edge.weight) : "!";
    }
    return true;
  };
  try {
    Source source = Source::of_text(text);
    read_graphs(source, extension, options, print);
  } catch (const InputError& error) {
    print(error);
  }
  return out;
}

// Throws InputError.
inline InputGraph first_graph(const std::string& text, const ReadOptions& options = {},
                              std::string_view extension = "") {
  std::vector<GraphOrError> all;
  Source source = Source::of_text(text);
  read_graphs(source, extension, options, [&](GraphOrError entry) { return all.push_back(std::move(entry)), true; });
  for (const GraphOrError& entry : all) {
    if (const auto* error = std::get_if<InputError>(&entry)) throw InputError(*error);
  }
  if (all.size() > 1) throw std::runtime_error("several graphs in " + text);
  return std::get<InputGraph>(std::move(all.at(0)));
}

// The edges of the one graph as "a-b a-c", sorted by their names; or "error: ...".
inline std::string named_edges(const std::string& text, const ReadOptions& options = {},
                               std::string_view extension = "") {
  try {
    const InputGraph input = first_graph(text, options, extension);
    std::multiset<std::string> edges;
    for (const Edge& edge : input.graph.edges) {
      const auto [first, second] = std::minmax(input.vertex_names[edge.u], input.vertex_names[edge.v]);
      edges.insert(std::string(first).append("-").append(second));
    }
    std::string out;
    for (const std::string& edge : edges) out.append(out.empty() ? "" : " ").append(edge);
    return out;
  } catch (const InputError& error) {
    return std::string("error: ") + error.what();
  }
}

inline testing::AssertionResult refused(const std::string& outcome, const std::string& cause) {
  if (outcome.starts_with("error: ") && outcome.find(cause) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << outcome;
}

}  // namespace uncross::test
