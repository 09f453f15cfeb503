#include "solver/lower/minor/program/tree_rows.hpp"

#include <map>
#include <optional>
#include <set>

#include "base/size.hpp"
#include "base/union_find.hpp"
#include "graph/subdivision.hpp"

namespace uncross::tree_program {
namespace {

constexpr double kNoticed = 1e-3;

// For each component of a tree's edges with y above 0: some edge leaves it.
std::vector<Row> cut_rows(const TreeModel& model, std::span<const double> point) {
  const std::span<const Edge> edges = std::span(model.offered.edges).last(model.tree_columns());
  UnionFind components(model.offered.vertices);
  for (int c = 0; c < size_of(edges); ++c) {
    if (point[c] > kNoticed / size_of(edges)) components.unite(edges[c].u, edges[c].v);
  }
  std::map<int, Row> leaving;
  for (int c = 0; c < size_of(edges); ++c) {
    if (components.find(edges[c].u) == components.find(edges[c].v)) continue;
    for (const VertexId v : {edges[c].u, edges[c].v}) leaving[components.find(v)].terms.emplace_back(c, 1);
  }
  std::vector<Row> rows;
  rows.reserve(leaving.size());
  for (auto& [component, row] : leaving) rows.push_back({std::move(row.terms), 1});
  return rows;
}

// The chosen edges, with a vertex at each end of a segment and at each crossing of a rounded point. Vertices and edges
// are shuffled, so that another subdivision is found each time.
struct Rounded {
  Rounded(const TreeModel& model, std::span<const double> point, Rng& rng) {
    const int all_segments = model.offered.edge_count() * model.segments;
    const double threshold = 0.3 + 0.6 * rng.unit();
    crossing_on.assign(all_segments, -1);
    for (int c = 0; c < size_of(model.crossings); ++c) {
      const auto [first, second] = model.crossings[c];
      if (point[model.tree_columns() + c] > threshold && crossing_on[first] < 0 && crossing_on[second] < 0)
        crossing_on[first] = crossing_on[second] = c;
    }
    const std::vector<VertexId> name = rng.permutation(model.offered.vertices + 2 * all_segments);
    graph.vertices = size_of(name);
    const auto add = [&](VertexId u, VertexId v, int segment) {
      graph.edges.push_back({name[u], name[v]});
      segment_of.push_back(segment);
    };
    for (const int segment : rng.permutation(all_segments)) {
      const EdgeId e = segment / model.segments;
      if (!model.is_chosen(e, point)) continue;
      const VertexId from = segment % model.segments == 0 ? model.offered.edges[e].u : model.offered.vertices + segment;
      const VertexId to =
          (segment + 1) % model.segments == 0 ? model.offered.edges[e].v : model.offered.vertices + segment + 1;
      const int c = crossing_on[segment];
      const VertexId middle = c < 0 ? from : model.offered.vertices + all_segments + model.crossings[c].first;
      if (c >= 0) add(from, middle, segment);
      add(middle, to, segment);
    }
  }

  Graph graph;
  std::vector<int> segment_of;   // for each edge of that graph
  std::vector<int> crossing_on;  // for each segment, or -1
};

// If the subdivision's tree edges and crossings are all there, two of its paths without a common end cross.
std::optional<Row> kuratowski_row(const TreeModel& model, const Rounded& rounded) {
  const Subdivision found = kuratowski_subdivision(rounded.graph);
  if (found.graph.edges.empty()) return std::nullopt;
  std::vector<int> path_of(rounded.crossing_on.size(), -1);
  for (EdgeId path = 0; path < found.graph.edge_count(); ++path) {
    for (const DartId dart : found.paths[path]) path_of[rounded.segment_of[edge_of(dart)]] = path;
  }
  const auto is_used = [&](int c) {
    return c >= 0 && path_of[model.crossings[c].first] >= 0 && path_of[model.crossings[c].second] >= 0;
  };
  std::set<int> needed;
  for (int segment = 0; segment < size_of(path_of); ++segment) {
    if (path_of[segment] < 0) continue;
    if (const int column = model.column_of(segment / model.segments); column >= 0) needed.insert(column);
    if (is_used(rounded.crossing_on[segment])) needed.insert(model.tree_columns() + rounded.crossing_on[segment]);
  }
  Row row{{}, 1.0 - size_of(needed)};
  for (const int column : needed) row.terms.emplace_back(column, -1);
  for (int c = 0; c < size_of(model.crossings); ++c) {
    const auto [first, second] = model.crossings[c];
    if (!is_used(c) || is_used(rounded.crossing_on[first]) || is_used(rounded.crossing_on[second])) continue;
    const Edge& one = found.graph.edges[path_of[first]];
    const Edge& other = found.graph.edges[path_of[second]];
    if (!one.has(other.u) && !one.has(other.v)) row.terms.emplace_back(model.tree_columns() + c, 1);
  }
  return row;
}

}  // namespace

std::vector<Row> violated_rows(const TreeModel& model, std::span<const double> point, Rng& rng) {
  constexpr int kRoundings = 3;
  std::vector<Row> rows = cut_rows(model, point);
  if (!rows.empty()) return rows;
  for (int trial = 0; trial < kRoundings; ++trial) {
    std::optional<Row> row = kuratowski_row(model, Rounded(model, point, rng));
    if (!row) continue;
    double sum = 0;
    for (const auto& [column, coefficient] : row->terms) sum += coefficient * point[column];
    if (sum < row->at_least - kNoticed) rows.push_back(std::move(*row));
  }
  return rows;
}

}  // namespace uncross::tree_program
