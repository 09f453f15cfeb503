// The minor, hypergraph, bimodal, simultaneous and straight-line crossing numbers. See docs/variants.md.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "uncross/point.hpp"
#include "uncross/solve.hpp"

namespace uncross {

enum class Variant { kPlain, kMinor, kHypergraphTree, kHypergraphPoint, kBimodal, kSimultaneous, kStraightLine };

// As on the command line and in proofs.
constexpr std::string_view name_of(Variant variant) {
  switch (variant) {
    case Variant::kMinor:
      return "minor";
    case Variant::kHypergraphTree:
      return "hypergraph-tree";
    case Variant::kHypergraphPoint:
      return "hypergraph-point";
    case Variant::kBimodal:
      return "bimodal";
    case Variant::kSimultaneous:
      return "simultaneous";
    case Variant::kStraightLine:
      return "straight-line";
    default:
      return "plain";
  }
}

inline constexpr int kMaxSimultaneousGraphs = 62;

struct Instance {
  Variant variant = Variant::kPlain;
  // kBimodal: edges run from u to v. A hypergraph has a vertex for each hyperedge, joined to its members.
  // kSimultaneous: the union of the graphs. Only kPlain, kHypergraphPoint, kBimodal and kStraightLine allow weights.
  Graph graph;
  // For each vertex. kMinor: whether it may become a tree. A hypergraph: whether it stands for a hyperedge.
  // kStraightLine: whether it is pinned at its position; empty for none.
  std::vector<bool> marked;
  // kSimultaneous: for each edge, bit i says whether graph i holds it.
  std::vector<std::uint64_t> members;
  // kStraightLine: empty, or for each vertex where it starts or is pinned.
  std::vector<std::optional<Point>> positions;
};

struct VariantResult {
  Result result;  // its drawing is one of `drawn`
  // The instance's graph, perhaps with vertices split. The first vertices and edges are those of the instance; each
  // further edge joins two parts of one vertex.
  Graph drawn;
  std::vector<VertexId> origin;    // for each vertex of `drawn`
  bool proves_lower_bound = true;  // or else a proof covers the drawing alone
  // kStraightLine: for each vertex, if there is an upper bound. The lower bound is that of curved edges, and ignores
  // pins.
  std::vector<GridPoint> coordinates;
  double scale = 1;  // a power of ten: a pinned vertex is at this times its position
};

// As solve(). The vertex names of the options are those of the instance. No variant has a witness.
[[nodiscard]] VariantResult solve_variant(const Instance& instance, const Options& options = {});

}  // namespace uncross
