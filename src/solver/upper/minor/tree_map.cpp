#include "solver/upper/minor/tree_map.hpp"

#include <utility>

namespace uncross {

void TreeMap::clear(std::span<const ArcId> rotation) {
  start_over(rotation);
  first_arc_.assign(2 * graph_->edges.size(), -1);
  nodes_.clear();
  free_nodes_.clear();
  untidy_.clear();
  crossings_ = 0;
  for (VertexId v = 0; v < graph_->vertices; ++v) new_node(v);
}

void TreeMap::reset(const Wiring& wiring) {
  clear(wiring.next);
  for (DartId dart = 0; dart < size_of(wiring.first_arc); ++dart)
    mark(wiring.first_arc[dart], {graph_->tail(dart), dart});
  crossings_ = (arc_capacity() - size_of(wiring.first_arc)) / 4;
}

void TreeMap::reset(std::span<const EdgeId> edges, std::span<const DartId> rotation) {
  clear(rotation);
  for (ArcId arc = 0; arc < arc_capacity(); ++arc) {
    const DartId dart = 2 * edges[edge_of(arc)] + (arc & 1);
    mark(arc, {graph_->tail(dart), dart});
  }
}

void TreeMap::reembed(const FlatMesh& flat, std::span<const DartId> rotation) {
  turn_to(
      flat, rotation, [&](ArcId arc) { return tail(arc) == kCrossing; },
      [&](ArcId arc, ArcId other) {
        for (const ArcId side : {arc, other}) {
          arcs_[side].tail = arcs_[clockwise(side)].tail = kLoose;
          loose_.push_back(side);
        }
        --crossings_;
      });
  dissolve_loose();
}

void TreeMap::remove(ArcId first) {
  path_.assign(1, first);
  while (ends_at_crossing(path_.back())) {
    const ArcId side = next_on_face(path_.back());
    path_.push_back(clockwise(side));
    if (tail(path_.back()) != kLoose) --crossings_;  // or else the wire has been here before
    arcs_[side].tail = arcs_[clockwise(path_.back())].tail = kLoose;
    loose_.push_back(side);
  }
  leave_node(first);
  leave_node(twin(path_.back()));
  for (const ArcId arc : path_) erase_segment(arc);
  dissolve_loose();
}

void TreeMap::insert(VertexId vertex, DartId dart, std::optional<Anchor> from, FaceId start,
                     std::span<const Step> route, Anchor to) {
  // Cutting a segment renames an arc, so all that the route names is looked at first.
  path_.clear();
  for (const Step step : route) path_.push_back(step.out < 0 ? step.in : split_node(step.in, step.out));
  const NodeId source = from ? node_at(*from, vertex) : new_node(vertex);
  const NodeId target = node_at(to, dart == kTreeWire ? vertex : graph_->head(dart));
  ArcId behind = from ? corner(arc_at(source), start) : -1;
  WireEnd end{source, dart};
  for (const ArcId crossed : path_) {
    const ArcId added = add_segment(behind, cut(crossed, kCrossing));
    mark(added, std::exchange(end, {kCrossing}));
    mark(twin(added), {kCrossing});
    behind = twin(crossed);
  }
  const ArcId last = add_segment(behind, corner(arc_at(target), behind < 0 ? start : left_of(behind)));
  mark(last, end);
  mark(twin(last), {target, dart == kTreeWire ? kTreeWire : twin(dart)});
  crossings_ += size_of(path_);
  untidy_.insert(untidy_.end(), {source, target});
}

ArcId TreeMap::split_node(ArcId in, ArcId out) {
  const NodeId old_node = tail(in);
  const NodeId added = new_node(vertex_of(old_node));
  const ArcId wire = new_segment();
  const ArcId before_in = arcs_[in].previous;
  link(arcs_[out].previous, twin(wire));
  link(twin(wire), in);
  link(before_in, wire);
  link(wire, out);
  arcs_[wire].face = left_of(in);
  arcs_[twin(wire)].face = left_of(out);
  for_each_around(in, [&](ArcId arc) { arcs_[arc].tail = added; });
  mark(wire, {old_node});
  mark(twin(wire), {added});
  untidy_.insert(untidy_.end(), {old_node, added});
  return wire;
}

void TreeMap::tidy() {
  while (!untidy_.empty()) {
    const NodeId node = untidy_.back();
    untidy_.pop_back();
    if (arc_at(node) >= 0) tidy(node);
  }
}

void TreeMap::tidy(NodeId node) {
  ArcId tree_wire = -1;
  ArcId uncrossed = -1;
  int degree = 0;
  for_each_around(arc_at(node), [&](ArcId arc) {
    ++degree;
    if (dart_on(arc) != kTreeWire) return;
    tree_wire = arc;
    if (!ends_at_crossing(arc) && next_on_face(arc) != twin(arc)) uncrossed = arc;
  });
  if (tree_wire < 0) return;
  if (degree == 1) {
    remove(tree_wire);
  } else if (degree == 2) {
    const ArcId end = far_end(tree_wire);
    mark(end, {tail(end), dart_on(clockwise(tree_wire))});
    free_node(node);
    dissolve(tree_wire);
  } else if (uncrossed >= 0) {
    contract(uncrossed);
    untidy_.push_back(node);
  }
}

std::optional<Expansion> TreeMap::expansion() const {
  Expansion result{.graph = {.vertices = graph_->vertices}, .origin = std::vector<VertexId>(graph_->vertices, -1)};
  std::vector<VertexId> number(nodes_.size(), -1);
  for (NodeId node = 0; node < node_capacity(); ++node) {
    if (arc_at(node) < 0) continue;
    number[node] = result.origin[vertex_of(node)] < 0 ? vertex_of(node) : result.graph.vertices++;
    result.origin.resize(result.graph.vertices);
    result.origin[number[node]] = vertex_of(node);
  }
  std::vector<ArcId> wires(graph_->edge_count());
  for (EdgeId e = 0; e < graph_->edge_count(); ++e) wires[e] = first_arc(2 * e);
  for (ArcId arc = 0; arc < arc_capacity(); ++arc) {
    if (is_in_use(arc) && tail(arc) >= 0 && dart_on(arc) == kTreeWire && arc < far_end(arc)) wires.push_back(arc);
  }
  std::vector<int> crossing_at(arcs_.size(), -1);
  int count = 0;
  for (ArcId arc : wires) {
    const int older = count;
    const NodeId start = tail(arc);
    while (ends_at_crossing(arc)) {
      arc = onward(arc);
      if (crossing_at[arc] >= older) return std::nullopt;
      if (crossing_at[arc] < 0) for_each_around(arc, [&, id = count++](ArcId other) { crossing_at[other] = id; });
      result.along.push(crossing_at[arc]);
    }
    result.along.close();
    result.graph.edges.push_back({number[start], number[tail(twin(arc))]});
  }
  return result;
}

NodeId TreeMap::new_node(VertexId vertex) {
  if (free_nodes_.empty()) {
    free_nodes_.push_back(node_capacity());
    nodes_.emplace_back();
  }
  const NodeId node = free_nodes_.back();
  free_nodes_.pop_back();
  nodes_[node].vertex = vertex;
  return node;
}

void TreeMap::free_node(NodeId node) {
  nodes_[node].arc = -1;
  free_nodes_.push_back(node);
}

void TreeMap::mark(ArcId arc, WireEnd end) {
  static_cast<WireEnd&>(arcs_[arc]) = end;
  if (end.tail < 0) return;
  nodes_[end.tail].arc = arc;
  if (end.dart != kTreeWire) first_arc_[end.dart] = arc;
}

void TreeMap::leave_node(ArcId arc) {
  if (dart_on(arc) != kTreeWire) first_arc_[dart_on(arc)] = -1;
  if (clockwise(arc) == arc) return free_node(tail(arc));
  nodes_[tail(arc)].arc = clockwise(arc);
  untidy_.push_back(tail(arc));
}

// Returns the arc that goes on from the new `node`.
ArcId TreeMap::cut(ArcId arc, NodeId node) {
  const ArcId rest = cut_segment(arc);
  mark(twin(rest), arcs_[twin(arc)]);
  mark(twin(arc), {node});
  mark(rest, {node});
  return rest;
}

void TreeMap::dissolve(ArcId arc) {
  mark(arc, arcs_[join_segments(arc)]);
  if (tail(arc) >= 0 && !ends_at_crossing(arc) && dart_on(arc) == kTreeWire) untidy_.push_back(tail(arc));
}

void TreeMap::dissolve_loose() {
  for (const ArcId arc : loose_) {
    while (is_in_use(arc) && tail(arc) == kLoose) dissolve(arc);
  }
  loose_.clear();
}

// On an edge, the stretch up to the new node becomes part of the tree.
NodeId TreeMap::node_at(Anchor anchor, VertexId vertex) {
  if (anchor.node >= 0) return anchor.node;
  const NodeId node = new_node(vertex);
  if (anchor.dart != kTreeWire) {
    const ArcId first = first_arc(anchor.dart);
    arcs_[first].dart = kTreeWire;
    untidy_.push_back(tail(first));
  }
  mark(cut(anchor.arc, node), {node, anchor.dart});
  return node;
}

// Requires other wires at both ends.
void TreeMap::contract(ArcId arc) {
  const NodeId kept = tail(arc);
  free_node(tail(twin(arc)));
  for_each_around(twin(arc), [&](ArcId other) { arcs_[other].tail = kept; });
  for (const ArcId side : {arc, twin(arc)}) {
    link(arcs_[side].previous, next_on_face(side));
    nodes_[kept].arc = arc_of_face_[left_of(side)] = next_on_face(side);
  }
  free_segment(arc);
}

}  // namespace uncross
