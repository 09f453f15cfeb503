// The format of hMETIS: a row "hyperedges vertices [format]", a row for each hyperedge, and perhaps vertex weights.
#include <fmt/core.h>

#include "base/size.hpp"
#include "base/text.hpp"
#include "formats/hypergraph_builder.hpp"
#include "formats/readers/readers.hpp"
#include "formats/tables/table.hpp"

namespace uncross {
namespace {

struct Sizes {
  int hyperedges = 0;
  int vertices = 0;
  bool has_weights = false;
};

Sizes sizes_of(const Table& table) {
  const auto cells = table.row(0);
  if (cells.size() < 2 || cells.size() > 3)
    throw InputError("expected the numbers of hyperedges and vertices, and perhaps a format");
  const int format = cells.size() == 3 ? whole_number(cells[2], "the format", 0, 11) : 0;
  if (format % 10 > 1) throw InputError("the format is not 0, 1, 10 or 11");
  const Sizes sizes{whole_number(cells[0], "the number of hyperedges", 0, kMaxInputSize),
                    whole_number(cells[1], "the number of vertices", 0, kMaxInputSize), format % 10 == 1};
  if (const int rows = sizes.hyperedges + (format >= 10 ? sizes.vertices : 0); rows != table.rows() - 1)
    throw InputError(fmt::format("this announces {} more rows, and there are {}", rows, table.rows() - 1));
  return sizes;
}

}  // namespace

void read_hmetis(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  const Table table(text, options);
  if (table.rows() == 0) return;
  const Sizes sizes = at_line(table.line(0), [&] { return sizes_of(table); });
  const bool weighted = !options.weights.empty();
  if (weighted && !sizes.has_weights) throw InputError("the hyperedges have no weights");
  HypergraphBuilder builder(options);
  for (VertexId v = 1; v <= sizes.vertices; ++v) builder.vertex(std::to_string(v));
  for (int row = 1; row <= sizes.hyperedges; ++row) {
    at_line(table.line(row), [&] {
      const auto cells = table.row(row);
      const int hyperedge = builder.add_hyperedge(fmt::format("edge {}", row),
                                                  weighted ? whole_number(cells[0], "the weight", 1, kMaxWeight) : 1);
      for (const std::string_view cell : cells.subspan(sizes.has_weights ? 1 : 0))
        builder.add_member(hyperedge, whole_number(cell, "the vertex", 1, sizes.vertices) - 1);
    });
  }
  InputGraph result = builder.finish();
  if (sizes.has_weights && !weighted)
    result.notes.emplace_back("the file's weights were ignored; hypergraph-point counts them with --weights weight");
  sink(std::move(result));
}

}  // namespace uncross
