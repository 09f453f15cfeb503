#include "solver/lower/search/published/subdivision.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "base/size.hpp"
#include "solver/lower/search/published/segments.hpp"

namespace uncross::published {
namespace {

constexpr double kNudge = 2e-5;
constexpr int kAny = Block::kAnySegment;

Section section_of(EdgeId edge, int segment, int label) {
  return segment == kAny ? Section{2 * edge, label} : Section{2 * edge, label, segment, segment};
}

Row row_of_block(const Block& block, int sign, int at_least) {
  Row row{.sections = {section_of(block.e, block.i, 0), section_of(block.f, block.j, 1)}, .at_least = at_least};
  row.relate(0, 1, sign);
  return row;
}

// A segment has at most as many crossings as segment `fuller`; at most one if that is negative.
Row row_of_segment(EdgeId edge, int segment, int fuller) {
  Row row{.sections = {section_of(edge, segment, 0)}, .at_least = fuller < 0 ? -1 : 0};
  row.relate(0, Row::kAny, -1);
  if (fuller >= 0) {
    row.sections.push_back(section_of(edge, fuller, 1));
    row.relate(1, Row::kAny, 1);
  }
  return row;
}

using BlockSums = std::map<std::tuple<EdgeId, int, EdgeId, int>, float>;

// With `fine`, a block has one segment of each closed edge.
BlockSums block_sums(const LpNode& node, bool fine) {
  BlockSums sums;
  for (const int c : node.support) {
    const auto [e, i, f, j, g] = node.columns[c].column;
    sums[{e, fine && node.edges[e].closed ? i : kAny, f, fine && node.edges[f].closed ? j : kAny}] +=
        node.columns[c].value;
  }
  return sums;
}

class Subdivision : public Encoding {
 public:
  Subdivision(const Model& model, Columns scheme, Cost cutoff, Witness* witness)
      : scheme_(scheme), segments_(model, scheme, cutoff, witness != nullptr), witness_(witness) {}

  bool start(LpNode& node) const override {
    return segments_.start(node, witness_ != nullptr ? witness_->expanded() : std::vector(node.edges.size(), !grows()));
  }

  [[nodiscard]] double nudge() const override { return grows() ? kNudge : 0; }

  bool generate_columns(LpNode& node, float threshold) const override {
    std::vector<int> on_first(node.edges.size(), 0);
    for (const int c : node.support) {
      const auto [e, i, f, j, g] = node.columns[c].column;
      if (node.columns[c].value <= threshold) continue;
      on_first[e] += i == 0 ? 1 : 0;
      on_first[f] += j == 0 ? 1 : 0;
    }
    bool added = false;
    for (EdgeId e = 0; e < size_of(on_first); ++e)
      added = (on_first[e] > 1 && segments_.relieve(node, e, witness_ == nullptr)) || added;
    return added;
  }

  [[nodiscard]] std::vector<Row> defining_rows(const LpNode& node, float tolerance) const override {
    std::vector<std::vector<float>> loads;
    for (const LpNode::EdgeState& edge : node.edges) loads.emplace_back(edge.segments, 0);
    for (const int c : node.support) {
      const auto [e, i, f, j, g] = node.columns[c].column;
      loads[e][i] += node.columns[c].value;
      loads[f][j] += node.columns[c].value;
    }
    std::vector<Row> rows;
    for (EdgeId e = 0; e < size_of(loads); ++e) {
      for (int i = node.edges[e].closed ? 0 : 1; i < size_of(loads[e]); ++i) {
        const int fuller = fuller_than(i, size_of(loads[e]));
        if (loads[e][i] - (fuller < 0 ? 1 : loads[e][fuller]) > tolerance) rows.push_back(row_of_segment(e, i, fuller));
      }
    }
    if (scheme_ != Columns::kHomogeneous) add_pair_rows(node, tolerance, rows);
    return rows;
  }

  // Of several crossings on one segment, a random one is taken.
  [[nodiscard]] Rounding round(const LpNode& node, float threshold, Rng& rng) const override {
    std::vector<int> candidates = node.support;
    std::erase_if(candidates, [&](int c) { return node.columns[c].value <= threshold; });
    rng.shuffle(candidates);
    Rounding rounding;
    std::vector<std::map<int, int>> on_segment(node.edges.size());
    for (const int c : candidates) {
      const auto [e, i, f, j, g] = node.columns[c].column;
      if (on_segment[e].contains(i) || on_segment[f].contains(j)) continue;
      on_segment[e][i] = on_segment[f][j] = size_of(rounding.columns);
      rounding.columns.push_back(c);
    }
    for (const std::map<int, int>& crossings : on_segment) {
      for (const auto& [segment, crossing] : crossings) rounding.along.push(crossing);
      rounding.along.close();
    }
    return rounding;
  }

  // A segment with an assumed crossing counts for the stretches on both sides of it.
  [[nodiscard]] Row kuratowski_row(const LpNode& node, const Rounding& rounding, const Planarization& plan,
                                   std::span<const KuratowskiPath> paths) const override {
    const Shadow shadow = shadow_of(plan, rounding.along, paths, false);
    const auto column_of = [&](int crossing) { return node.columns[rounding.columns[crossing]].column; };
    Row row = row_of_paths(shadow);
    for (int p = 0; p < row.paths; ++p) {
      for (const auto [dart, index] : shadow.paths[p]) {
        const std::vector<int>& crossings = shadow.order_of(edge_of(dart)).crossings;
        Section& section = row.sections.emplace_back(Section{dart, p});
        if (index > 0) section.first = column_of(crossings[index - 1]).segment_of(edge_of(dart));
        if (index < size_of(crossings)) section.last = column_of(crossings[index]).segment_of(edge_of(dart));
      }
    }
    for (const Shadow::Order& order : shadow.orders) {
      for (const int crossing : order.crossings) {
        if (column_of(crossing).e == order.edge) row.terms.push_back({column_of(crossing), -1});
      }
    }
    row.at_least -= size_of(row.terms);
    return row;
  }

  // Closing an edge moves its crossings to other columns, so only whole pairs of edges are fixed.
  void fix_columns(LpNode& node, const Certificate& certificate, Cost cutoff) const override {
    std::vector<bool> open(node.model().costs().size(), false);
    std::vector<bool> needed(open.size(), false);
    for (int c = 0; c < size_of(node.columns); ++c) {
      const Column column = node.columns[c].column;
      const bool spare =
          (column.i > 0 && !node.edges[column.e].closed) || (column.j > 0 && !node.edges[column.f].closed);
      if (node.columns[c].fixed == 0 || spare) continue;
      open[node.pair_of(column)] = true;
      if (!certificate.reaches(cutoff, std::max<std::int64_t>(certificate.reduced_costs[c], 0)))
        needed[node.pair_of(column)] = true;
    }
    for (VarId pair = 1; pair < size_of(open); ++pair) {
      if (open[pair] && !needed[pair]) node.forbid(pair);
    }
  }

  // For the same reason a decision names a segment only on a closed edge.
  [[nodiscard]] std::optional<Branch> choose_branch(const LpNode& node) const override {
    for (const bool fine : {witness_ != nullptr, true}) {
      Branch best;
      double most = 0;
      for (const auto& [block, sum] : block_sums(node, fine)) {
        const auto [e, i, f, j] = block;
        if (const double gain = promise(sum, node.cost(Column::crossing(e, f))); gain > most) {
          most = gain;
          best.block = {e, i, f, j};
        }
      }
      if (most > 0) return best;
    }
    return std::nullopt;
  }

  // Closes the open edge that is crossed most.
  bool refine(LpNode& node) const override {
    std::vector<float> load;
    node.measure_load(load);
    for (EdgeId e = 0; e < size_of(load); ++e) load[e] = node.edges[e].closed ? 0 : load[e];
    const auto edge = static_cast<EdgeId>(std::max_element(load.begin(), load.end()) - load.begin());
    if (load[edge] == 0) return false;
    if (witness_ == nullptr) return segments_.close(node, edge);
    witness_->ask_to_expand(edge);
    return false;
  }

 private:
  [[nodiscard]] bool grows() const { return scheme_ == Columns::kCombinatorial || scheme_ == Columns::kHomogeneous; }

  // Rows (3) and (4) of the 2016 paper fill the segments in order, and the first one last.
  [[nodiscard]] int fuller_than(int segment, int segments) const {
    if (scheme_ != Columns::kHomogeneous || segment == 1 || segments == 1) return -1;
    return (segment + segments - 1) % segments;
  }

  // Two edges cross at most once.
  static void add_pair_rows(const LpNode& node, float tolerance, std::vector<Row>& rows) {
    std::vector<float> sums(node.model().costs().size(), 0);
    for (const int c : node.support) sums[node.pair_of(node.columns[c].column)] += node.columns[c].value;
    for (VarId pair = 1; pair < size_of(sums); ++pair) {
      const auto [e, f] = node.model().edges_of(pair);
      if (sums[pair] - 1 > tolerance && node.edges[e].segments * node.edges[f].segments > 1)
        rows.push_back(row_of_block({e, kAny, f, kAny}, -1, -1));
    }
  }

  Columns scheme_;
  Segments segments_;
  Witness* witness_;
};

}  // namespace

std::unique_ptr<Encoding> subdivision_encoding(const Model& model, Columns columns, Cost cutoff, Witness* witness) {
  return std::make_unique<Subdivision>(model, columns, cutoff, witness);
}

Row row_of_decision(const Block& block, bool crossed) {
  return crossed ? row_of_block(block, 1, 1) : row_of_block(block, -1, 0);
}

}  // namespace uncross::published
