// Lists of lists: edges, the neighbours of each vertex in turn, a matrix, or hyperedges.
#include <algorithm>

#include "formats/hypergraph_builder.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/text/characters.hpp"
#include "formats/values/shapes.hpp"

namespace uncross {
namespace {

template <class Test>
bool all_cells(const Value& rows, Test test) {
  return std::ranges::all_of(rows.items, [&](const Value& row) { return std::ranges::all_of(row.items, test); });
}

bool all_sizes_within(const Value& rows, int least, int most) {
  return std::ranges::all_of(rows.items, [&](const Value& row) { return row.size() >= least && row.size() <= most; });
}

// Nullopt unless all are vertices other than their row's, counted from `first`.
std::optional<Adjacency> as_neighbours(const Value& rows, int first) {
  Adjacency entries;
  for (VertexId v = 0; v < rows.size(); ++v) {
    for (const Value& cell : rows.at(v).items) {
      const double w = cell.is_number() && is_digits(cell.text) ? parse_number(cell.text).value_or(-1) - first : -1;
      if (w < 0 || w >= rows.size() || w == v) return std::nullopt;
      entries.add(v, static_cast<VertexId>(w), "", 0);
    }
  }
  return entries;
}

// The number of the first vertex, if the rows list each edge at both its ends.
std::optional<int> mirrored_from(const Value& rows) {
  for (const int first : {0, 1}) {
    if (const auto entries = as_neighbours(rows, first); entries && entries->is_symmetric()) return first;
  }
  return std::nullopt;
}

InputGraph graph_of_neighbours(const Value& rows, const ReadOptions& options) {
  const bool from_zero = as_neighbours(rows, 0).has_value();
  const std::optional<int> first = from_zero == as_neighbours(rows, 1).has_value() ? mirrored_from(rows)
                                   : from_zero                                     ? 0
                                                                                   : 1;
  if (!first)
    throw InputError(
        "it is not clear whose neighbours each list holds, or whether the vertices count from 0 or 1; "
        "write a dictionary from each vertex to its neighbours");
  Builder builder(options);
  builder.add_numbered(rows.size(), *first);
  InputGraph result = as_neighbours(rows, *first)->finish(builder);
  result.notes.push_back(
      fmt::format("the lists were taken for the neighbours of the vertices {}, {}, ...", *first, *first + 1));
  return result;
}

InputGraph graph_of_square(const Value& rows, const ReadOptions& options) {
  Builder builder(options);
  builder.add_numbered(rows.size(), 0);
  Adjacency entries;
  for_each_item(rows, "row", [&](const Value& row, VertexId u) {
    if (row.size() != rows.size())
      throw InputError(fmt::format("expected {} numbers, as a matrix has rows", rows.size()));
    for (VertexId v = 0; v < row.size(); ++v) entries.add_cell(u, v, row.at(v).text, 0);
  });
  InputGraph result = entries.finish(builder);
  result.notes.emplace_back("the lists were taken for the rows of an adjacency matrix");
  return result;
}

InputGraph hypergraph_of_rows(const Value& rows, const ReadOptions& options) {
  if (!options.weights.empty())
    throw InputError("a list of hyperedges has no weights; add --format edgelist if it is a list of edges");
  HypergraphBuilder builder(options);
  for_each_item(rows, "hyperedge", [&](const Value& row, int index) {
    const int hyperedge =
        builder.add_hyperedge("edge " + (rows.is_map() ? rows.key(index).name() : std::to_string(index + 1)));
    for (const Value& member : row.items) builder.add_member(hyperedge, builder.vertex(member.name()));
  });
  return builder.finish();
}

// PyTorch Geometric has a list of the first ends, and one of the second.
InputGraph graph_of_two_rows(const Value& rows, const ReadOptions& options) {
  Builder builder(options);
  for (int e = 0; e < rows.at(0).size(); ++e) {
    const VertexId u = builder.vertex(rows.at(0).at(e).name());
    builder.add_edge(u, builder.vertex(rows.at(1).at(e).name()));
  }
  InputGraph result = builder.finish();
  result.notes.emplace_back("the two lists were taken for the first and the second ends of the edges");
  return result;
}

bool has_zero_diagonal(const Value& rows) {
  for (int i = 0; i < rows.size(); ++i) {
    if (cell_value(rows.at(i).at(i).text) != 0.0) return false;
  }
  return true;
}

InputGraph graph_of_flat_rows(const Value& rows, const ReadOptions& options) {
  const int count = rows.size();
  const bool are_bits = all_cells(rows, [](const Value& cell) {
    return is_one_of(cell.text, {"0", "1", "true", "false"});
  });
  if (count > 2 && all_sizes_within(rows, count, count) && (are_bits || has_zero_diagonal(rows))) {
    if (count > 3) return graph_of_square(rows, options);
    throw InputError("this may be an adjacency matrix or a list of edges; add --format matrix or --format edgelist");
  }
  const bool are_pairs = all_sizes_within(rows, 2, 2);
  if (count > (are_pairs ? 3 : 1) && !(are_pairs && rows.at(0).kind == Value::Kind::kTuple) && mirrored_from(rows)) {
    if (!are_pairs) return graph_of_neighbours(rows, options);
    throw InputError("these may be edges or neighbour lists; add --format edgelist or --format adjlist");
  }
  if (count == 2 && rows.at(0).size() > 3 && rows.at(0).size() == rows.at(1).size())
    return graph_of_two_rows(rows, options);
  if (!all_sizes_within(rows, 2, 3))
    throw InputError(
        "not all of these lists are two vertices and at most a weight; add --format adjlist for neighbour lists, "
        "--format matrix for a matrix, or --variant hypergraph-tree for hyperedges");
  return graph_of_links(nullptr, rows, Directions::kAsWritten, options);
}

}  // namespace

InputGraph graph_of_rows(const Value& rows, const ReadOptions& options) {
  if (options.format == "hyperedges") return hypergraph_of_rows(rows, options);
  const bool are_flat = rows.size() > 0 && std::ranges::all_of(rows.items, &Value::is_flat);
  if (!are_flat || options.format == "edgelist") return graph_of_links(nullptr, rows, Directions::kAsWritten, options);
  if (options.format == "matrix") return graph_of_square(rows, options);
  if (options.format == "adjlist") return graph_of_neighbours(rows, options);
  if (options.hypergraph && !all_sizes_within(rows, 2, 2) && options.weights.empty())
    return hypergraph_of_rows(rows, options);
  return graph_of_flat_rows(rows, options);
}

}  // namespace uncross
