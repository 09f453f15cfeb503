#include "solver/lower/search/published/witness_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include <nlohmann/json.hpp>
#include <utility>
#include "base/size.hpp"

namespace uncross::published {
namespace {

constexpr int kFormatVersion = 1;

class Writer {
 public:
  Writer(const Graph& graph, Cost claim) : graph_(graph), claim_(claim) {}

  [[nodiscard]] std::string edges() const {
    std::vector<std::string> items;
    for (const Edge& edge : graph_.edges) {
      items.push_back(
          fmt::format(R"({{"id":{},"source":{},"target":{},"cost":{}}})", items.size(), edge.u, edge.v, edge.weight));
    }
    return fmt::format("[{}]", fmt::join(items, ","));
  }

  [[nodiscard]] std::string leaf(const Witness::Leaf& leaf, std::span<const int> expansions) const {
    std::vector<std::string> fixed;
    for (const auto& [column, value] : leaf.fixed)
      fixed.push_back(fmt::format(R"({{"crossing":{},"value":{:d}}})", crossing(column), value));
    std::vector<std::string> counts;
    for (const int count : expansions) counts.push_back(fmt::format(R"("{}":{})", counts.size(), count));
    std::vector<std::string> rows;
    for (const auto& row : leaf.rows) rows.push_back(constraint(*row));
    return fmt::format(R"({{"fixedVariables":[{}],"expansions":{{{}}},"constraints":[{}]}})", fmt::join(fixed, ","),
                       fmt::join(counts, ","), fmt::join(rows, ","));
  }

 private:
  [[nodiscard]] std::string edge(EdgeId e) const {
    return fmt::format(R"("edge":{{"source":{},"target":{}}})", graph_.edges[e].u, graph_.edges[e].v);
  }
  [[nodiscard]] std::string crossing(Column c) const {
    return fmt::format(R"([{{{},"segment":{}}},{{{},"segment":{}}}])", edge(c.e), c.i, edge(c.f), c.j);
  }

  [[nodiscard]] std::string constraint(const Row& row) const {
    std::vector<std::string> required;
    for (const Term& term : row.terms) required.push_back(crossing(term.column));
    std::vector<std::string> paths(row.paths);
    for (const Section& section : row.sections) {
      paths[section.label] +=
          fmt::format(R"({}{{{},"start":{},"end":{},"keepDirection":{}}})", paths[section.label].empty() ? "" : ",",
                      edge(edge_of(section.dart)), section.first,
                      section.last == Section::kTarget ? claim_ : section.last, !is_backward(section.dart));
    }
    return fmt::format(
        "\n"
        R"({{"type":"{}","requiredCrossings":[{}],"paths":[[{}]]}})",
        row.paths == 10 ? "K5" : "K33", fmt::join(required, ","), fmt::join(paths, "],["));
  }

  const Graph& graph_;
  Cost claim_;
};

}  // namespace

Cost trivial_bound(const Graph& graph) {
  return graph.vertices < 3 ? 0 : std::max<Cost>(graph.edge_count() - 3 * Cost{graph.vertices} + 6, 0);
}

Cost claim_of(const Witness& witness) {
  Cost claim = kInfinite;
  for (const auto& [id, leaf] : witness.leaves()) claim = std::min(claim, leaf.bound);
  // The claim doubles as the name of an edge's target, so no segment may have that number.
  const std::vector<int>& expansions = witness.expansions();
  return std::any_of(expansions.begin(), expansions.end(), [&](int count) { return count >= claim; }) ? 0 : claim;
}

void write_witness(const Graph& graph, std::span<const std::string> vertex_names, Cost claim, const Witness* witness,
                   AtomicFile& file) {
  const Writer writer(graph, claim);
  const nlohmann::json names(std::vector(vertex_names.begin(), vertex_names.end()));
  file.write(fmt::format(
      R"({{"version":{},"graph":{{"numberOfNodes":{},"claimedLowerBound":{},"edges":{},"vertexNames":{}}},)",
      kFormatVersion, graph.vertices, claim, writer.edges(),
      names.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)));
  file.write(fmt::format("\n\"solution\":{{\"trivial\":{},\"leaves\":[", witness == nullptr));
  if (witness != nullptr) {
    const char* separator = "\n";
    for (const auto& [id, leaf] : witness->leaves())
      file.write(std::exchange(separator, ",\n") + writer.leaf(leaf, witness->expansions()));
  }
  file.write("]}}\n");
  file.commit();
}

}  // namespace uncross::published
