// The planarization of a graph whose vertices may grow into trees.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "graph/expansion.hpp"
#include "solver/upper/mesh.hpp"
#include "solver/upper/wiring.hpp"

namespace uncross {

using NodeId = int;  // of a tree; crossings have none

// A wire runs from a node over crossings to a node. It is an edge of the graph or part of a tree.
inline constexpr DartId kTreeWire = -1;

struct WireEnd {
  NodeId tail = -1;         // negative at a crossing
  DartId dart = kTreeWire;  // at a node: the dart that starts here
};

// Where a new wire ends: at a node, or else on the segment `arc`, which leads away from the tree along `dart`.
struct Anchor {
  NodeId node = -1;
  ArcId arc = -1;
  DartId dart = kTreeWire;
};

// From the face on the left of `in`: across it, or through its tail into the face on the left of `out`.
struct Step {
  ArcId in = -1;
  ArcId out = -1;
};

// The drawn wires must stay connected.
class TreeMap : public Mesh<WireEnd> {
 public:
  // `graph` outlives the map, and has no loops.
  explicit TreeMap(const Graph& graph) : graph_(&graph) {}

  // As in PlaneMap.
  void reset(std::span<const EdgeId> edges, std::span<const DartId> rotation);
  void reset(const Wiring& wiring);
  void reembed(const FlatMesh& flat, std::span<const DartId> rotation);

  // Takes out the wire that starts with `first`. A node that is left without wires is gone.
  void remove(ArcId first);
  // Draws a wire for `dart`, or for the tree of `vertex`, from `from` in face `start` to `to`. Without `from` it starts
  // at a new node of `vertex`. The route passes through no node twice, and meets neither anchor.
  void insert(VertexId vertex, DartId dart, std::optional<Anchor> from, FaceId start, std::span<const Step> route,
              Anchor to);
  // Moves the arcs from `in` to before `out` to a new node. Returns the tree wire that leads there.
  ArcId split_node(ArcId in, ArcId out);
  // Contracts uncrossed tree wires, and takes away the nodes that have one or two wires and are not needed.
  void tidy();

  // Requires: every edge is drawn. Missing if a wire crosses itself, which its next move mends.
  [[nodiscard]] std::optional<Expansion> expansion() const;

  [[nodiscard]] int crossings() const { return crossings_; }
  [[nodiscard]] int node_capacity() const { return size_of(nodes_); }
  // Both are -1 if there is none.
  [[nodiscard]] ArcId arc_at(NodeId node) const { return nodes_[node].arc; }
  [[nodiscard]] ArcId first_arc(DartId dart) const { return first_arc_[dart]; }
  [[nodiscard]] VertexId vertex_of(NodeId node) const { return nodes_[node].vertex; }
  [[nodiscard]] NodeId tail(ArcId arc) const { return arcs_[arc].tail; }
  [[nodiscard]] DartId dart_on(ArcId first) const { return arcs_[first].dart; }
  [[nodiscard]] bool ends_at_crossing(ArcId arc) const { return tail(twin(arc)) < 0; }
  // The first arc of the same wire from its other end.
  [[nodiscard]] ArcId far_end(ArcId arc) const {
    while (ends_at_crossing(arc)) arc = onward(arc);
    return twin(arc);
  }

 private:
  static constexpr NodeId kCrossing = -1;
  static constexpr NodeId kLoose = -2;  // a former crossing, with two arcs left

  struct Node {
    ArcId arc = -1;
    VertexId vertex = -1;
  };

  void clear(std::span<const ArcId> rotation);
  NodeId new_node(VertexId vertex);
  void free_node(NodeId node);
  void mark(ArcId arc, WireEnd end);
  void leave_node(ArcId arc);
  ArcId cut(ArcId arc, NodeId node);
  void dissolve(ArcId arc);
  void dissolve_loose();
  NodeId node_at(Anchor anchor, VertexId vertex);
  void contract(ArcId arc);
  void tidy(NodeId node);

  const Graph* graph_;
  std::vector<Node> nodes_;
  std::vector<NodeId> free_nodes_;
  std::vector<ArcId> first_arc_;
  std::vector<NodeId> untidy_;
  std::vector<ArcId> loose_;
  std::vector<ArcId> path_;
  int crossings_ = 0;
};

}  // namespace uncross
