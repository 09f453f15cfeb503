#include "jobs/derived_graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <stdexcept>

#include "base/size.hpp"
#include "base/text.hpp"
#include "graph/kuratowski.hpp"
#include "graph/planarization.hpp"
#include "jobs/picture.hpp"

namespace uncross {

Document planarization_of(const Answer& answer) {
  const Answer shown = as_shown(answer);
  const std::optional<Drawing>& drawing = shown.found.result.drawing;
  if (!drawing) throw std::invalid_argument("there is no drawing to planarize");
  std::vector<std::string> names = shown.drawn_names();
  for (int c = 1; c <= size_of(drawing->crossings); ++c) names.push_back(fmt::format("x{}", c));
  return {shown.question.name, planarize(shown.found.drawn, drawing->along).graph, made_distinct(std::move(names)),
          shown.question.looks.is_directed};
}

std::optional<Obstruction> obstruction_in(const InputGraph& input) {
  if (input.hyperedges) throw InputError("this is a hypergraph, and a Kuratowski subgraph is of a graph");
  Obstruction found;
  for (const KuratowskiPath& darts : kuratowski_paths(input.graph)) {
    std::vector<VertexId>& path = found.paths.emplace_back(1, input.graph.tail(darts.front()));
    for (const DartId dart : darts) path.push_back(input.graph.head(dart));
    found.branch_vertices.insert(found.branch_vertices.end(), {path.front(), path.back()});
  }
  if (found.paths.empty()) return std::nullopt;
  std::vector<VertexId>& branches = found.branch_vertices;
  std::ranges::sort(branches);
  branches.erase(std::unique(branches.begin(), branches.end()), branches.end());
  std::stable_partition(branches.begin(), branches.end(), [&, first = branches[0]](VertexId v) {
    return std::ranges::none_of(
        found.paths, [&](const auto& path) { return std::minmax(path.front(), path.back()) == std::minmax(first, v); });
  });
  const auto rank = [&](VertexId v) { return std::ranges::find(branches, v) - branches.begin(); };
  for (std::vector<VertexId>& path : found.paths) {
    if (rank(path.front()) > rank(path.back())) std::ranges::reverse(path);
  }
  std::ranges::sort(found.paths, {},
                    [&](const auto& path) { return std::pair(rank(path.front()), rank(path.back())); });
  return found;
}

Document document_of(const Obstruction& obstruction, const std::vector<std::string>& names) {
  Document document{obstruction.kind()};
  std::map<VertexId, VertexId> numbers;
  const auto number = [&](VertexId v) {
    if (numbers.emplace(v, document.graph.vertices).second) document.vertex_names.push_back(names[v]);
    document.graph.vertices = size_of(document.vertex_names);
    return numbers[v];
  };
  std::ranges::for_each(obstruction.branch_vertices, number);
  for (const std::vector<VertexId>& path : obstruction.paths) {
    for (std::size_t i = 1; i < path.size(); ++i)
      document.graph.edges.push_back({number(path[i - 1]), number(path[i])});
  }
  document.vertex_names = made_distinct(std::move(document.vertex_names));
  return document;
}

std::string describe(const Obstruction& obstruction, const std::vector<std::string>& names) {
  const auto listed = [&](std::span<const VertexId> vertices, const char* between) {
    std::string text = printable(names[vertices[0]]);
    for (const VertexId v : vertices.subspan(1)) text += between + printable(names[v]);
    return text;
  };
  const std::span<const VertexId> branches = obstruction.branch_vertices;
  std::string text = fmt::format("not planar, since it holds a subdivision of {}\n  ", obstruction.kind());
  text += branches.size() == 5 ? fmt::format("any two of {}", listed(branches, ", "))
                               : fmt::format("each of {} and each of {}", listed(branches.first(3), ", "),
                                             listed(branches.last(3), ", "));
  text += " are joined, by paths that meet only at their ends:\n";
  for (const std::vector<VertexId>& path : obstruction.paths) text += "    " + listed(path, " - ") + "\n";
  return text;
}

}  // namespace uncross
