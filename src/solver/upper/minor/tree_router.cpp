#include "solver/upper/minor/tree_router.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "graph/basics.hpp"
#include "graph/insertion.hpp"

namespace uncross {
namespace {

constexpr int kAnyCost = std::numeric_limits<int>::max();

}  // namespace

TreeRouter::TreeRouter(const Graph& graph, const std::vector<bool>& splittable, TreeMap& map, Rng& rng)
    : graph_(graph), map_(map), rng_(rng), darts_(darts_by_tail(graph)) {
  for (VertexId v = 0; v < graph.vertices; ++v) {
    passable_.push_back(static_cast<char>(splittable[v] && darts_.length(v) > 3));
    may_grow_.push_back(static_cast<char>(splittable[v] || darts_.length(v) <= 3));
  }
}

TreeRouter::Link TreeRouter::link_of(ArcId first) const {
  if (map_.dart_on(first) != kTreeWire) return {map_.dart_on(first)};
  ArcId arc = first;
  while (map_.dart_on(arc) == kTreeWire) arc = map_.clockwise(map_.far_end(arc));
  return {kTreeWire, map_.dart_on(arc)};
}

DartId TreeRouter::drawn_dart_at(VertexId vertex) const {
  return *std::ranges::find_if(darts_[vertex], [&](DartId dart) { return map_.first_arc(dart) >= 0; });
}

void TreeRouter::aim(Link& link) const {
  if (link.dart != kTreeWire) link.target = drawn_dart_at(graph_.head(link.dart));
}

// Visits each face where a wire can leave a piece of a tree. Edges to `other` are left to that vertex.
template <class Visit>
void TreeRouter::for_each_anchor(DartId handle, VertexId other, Visit visit) {
  const ArcId root = map_.first_arc(handle);
  const bool may_grow = may_grow_[graph_.tail(handle)] != 0;
  for (pending_.assign(1, root); !pending_.empty();) {
    const ArcId entry = pending_.back();
    pending_.pop_back();
    map_.for_each_around(entry, [&](ArcId first) {
      visit(map_.left_of(first), Anchor{.node = map_.tail(first), .arc = first});
      const DartId dart = map_.dart_on(first);
      if (!may_grow || (first == entry && first != root) || (dart != kTreeWire && graph_.head(dart) == other)) return;
      ArcId arc = first;
      while (map_.ends_at_crossing(arc)) {
        arc = map_.onward(arc);
        for (const ArcId side : {arc, twin(arc)}) visit(map_.left_of(side), Anchor{.arc = arc, .dart = dart});
      }
      if (dart == kTreeWire) pending_.push_back(twin(arc));
    });
  }
}

void TreeRouter::begin() {
  base_ += reached_ + 1;
  reached_ = 0;
  if (base_ > kAnyCost / 2 || size_of(face_labels_) <= map_.face_capacity() ||
      size_of(node_labels_) < map_.node_capacity()) {
    face_labels_.assign(2 * static_cast<std::size_t>(map_.face_capacity()), 0);
    node_labels_.assign(2 * static_cast<std::size_t>(map_.node_capacity()), 0);
    ends_.assign(face_labels_.size(), {});
    queue_.resize(face_labels_.size());
    base_ = 1;
  }
}

// `note` hears of each step. A way through a node is two half steps, and the node has a number after those of the
// faces.
template <class Note>
void TreeRouter::scan(FaceId face, Note note) {
  const int label = face_labels_[face];
  const ArcId start = map_.arc_of(face);
  ArcId arc = start;
  do {
    note({face, map_.left_of(twin(arc)), 1});
    reach(map_.left_of(twin(arc)), label + 1);
    if (const NodeId node = map_.tail(arc); node >= 0 && node_labels_[node] < base_) {
      node_labels_[node] = label;
      if (passable_[map_.vertex_of(node)] != 0) {
        note({face, map_.face_capacity() + node, 0.5F});
        for (ArcId other = map_.clockwise(arc); other != arc; other = map_.clockwise(other)) {
          note({map_.face_capacity() + node, map_.left_of(other), 0.5F});
          reach(map_.left_of(other), label + 1);
        }
      }
    }
    arc = map_.next_on_face(arc);
  } while (arc != start);
}

// Labels the faces by their distance from the target of `link`, up to the first one where the source has an anchor.
FaceId TreeRouter::spread(VertexId vertex, Link link) {
  for_each_anchor(link.target, may_grow_[vertex] != 0 ? vertex : -1, [&](FaceId face, Anchor anchor) {
    if (face_labels_[face] < base_) ends_[face].target = anchor;
    reach(face, base_);
  });
  FaceId found = -1;
  int next = 0;
  for (int checked = 0; next < reached_; ++next) {
    for (; found < 0 && checked < reached_; ++checked)
      found = ends_[queue_[checked]].base == base_ ? queue_[checked] : -1;
    if (found >= 0) break;
    scan(queue_[next], [](DualStep) {});
  }
  work_ += 8 + next;
  return found;
}

// Any step towards the target, at random.
Step TreeRouter::step_from(FaceId face) {
  const int nearer = face_labels_[face] - 1;
  Step chosen;
  int seen = 0;
  const auto consider = [&](FaceId beyond, Step step) {
    if (face_labels_[beyond] == nearer && rng_.below(++seen) == 0) chosen = step;
  };
  const ArcId start = map_.arc_of(face);
  ArcId arc = start;
  do {
    consider(map_.left_of(twin(arc)), {arc});
    if (const NodeId node = map_.tail(arc); node >= 0 && passable_[map_.vertex_of(node)] != 0)
      map_.for_each_around(arc, [&](ArcId out) { consider(map_.left_of(out), {arc, out}); });
    arc = map_.next_on_face(arc);
  } while (arc != start);
  return chosen;
}

void TreeRouter::follow(VertexId vertex, Link link, FaceId start, bool from_source) {
  route_.clear();
  FaceId face = start;
  while (face_labels_[face] > base_) {
    const Step step = route_.emplace_back(step_from(face));
    face = map_.left_of(step.out < 0 ? twin(step.in) : step.out);
  }
  map_.insert(vertex, link.dart, from_source ? std::optional(ends_[start].source) : std::nullopt, start, route_,
              ends_[face].target);
}

void TreeRouter::connect(DartId source, Link link) {
  begin();
  for_each_anchor(source, -1, [&](FaceId face, Anchor anchor) {
    if (std::exchange(ends_[face].base, base_) != base_) ends_[face].source = anchor;
  });
  const VertexId vertex = graph_.tail(source);
  follow(vertex, link, spread(vertex, link), true);
}

// Changes the embedding if the link then costs less than `limit`.
void TreeRouter::reembed_for(DartId source, Link link, int limit) {
  const FlatMesh flat = map_.flatten();
  InsertionTask task{.graph = flat.graph, .passable = std::vector<bool>(flat.graph.vertices, false)};
  for (NodeId node = 0; node < map_.node_capacity(); ++node) {
    if (map_.arc_at(node) >= 0)
      task.passable[flat.tail_of_arc[map_.arc_at(node)]] = passable_[map_.vertex_of(node)] != 0;
  }
  for_each_anchor(source, -1, [&](FaceId, Anchor anchor) { task.sources.push_back(flat.tail_of_arc[anchor.arc]); });
  for_each_anchor(link.target, -1,
                  [&](FaceId, Anchor anchor) { task.targets.push_back(flat.tail_of_arc[anchor.arc]); });
  if (const auto better = best_insertion(task, limit)) map_.reembed(flat, better->clockwise);
  map_.tidy();
  work_ += kWorkToReembedASegment * task.graph.edge_count();
}

void TreeRouter::insert_edge(DartId dart, bool any_embedding) {
  Link link{dart};
  aim(link);
  const DartId source = drawn_dart_at(graph_.tail(dart));
  if (any_embedding) reembed_for(source, link, kAnyCost);
  connect(source, link);
  map_.tidy();
}

void TreeRouter::move_wire(ArcId first, bool any_embedding) {
  const int before = map_.crossings();
  Link link = link_of(first);
  Link back = link_of(map_.far_end(first));
  map_.remove(first);
  map_.tidy();
  aim(link);
  aim(back);
  if (any_embedding) reembed_for(back.target, link, before - map_.crossings());
  connect(back.target, link);
  map_.tidy();
}

void TreeRouter::list_steps(FaceId home, int radius) {
  begin();
  steps_.resize(std::max(steps_.size(), 2 * static_cast<std::size_t>(map_.arc_capacity())));
  stops_.clear();
  DualStep* end = steps_.data();
  reach(home, base_);
  for (int next = 0; next < reached_ && face_labels_[queue_[next]] - base_ < radius; ++next) {
    scan(queue_[next], [&](DualStep step) {
      *end++ = step;
      if (step.price < 1 && step.to >= map_.face_capacity()) stops_.push_back(step.to);
    });
  }
  steps_end_ = static_cast<int>(end - steps_.data());
  stops_.insert(stops_.end(), queue_.begin(), queue_.begin() + reached_);
  work_ += 8 + steps_end_ / 4;
}

void TreeRouter::rate_places(VertexId vertex) {
  places_.start(std::span(queue_).first(reached_));
  for (int first = 0; first < size_of(star_); first += DistanceField::kLanes) {
    field_.clear(stops_, map_.face_capacity() + map_.node_capacity());
    DistanceField::Lanes weights{};
    for (int lane = 0; lane < DistanceField::kLanes && first + lane < size_of(star_); ++lane) {
      weights[lane] = 1;
      for_each_anchor(star_[first + lane].target, may_grow_[vertex] != 0 ? vertex : -1,
                      [&](FaceId face, Anchor) { field_.add_source(lane, face); });
    }
    field_.replay(std::span(steps_).first(steps_end_));
    places_.add([&](FaceId face) { return field_.total(face, weights); });
    work_ += 8 + steps_end_ / 8;
  }
}

void TreeRouter::move_node(NodeId node, double temperature, double uphill) {
  const VertexId vertex = map_.vertex_of(node);
  star_.clear();
  map_.for_each_around(map_.arc_at(node), [&](ArcId first) { star_.push_back(link_of(first)); });
  map_.watch(map_.left_of(map_.arc_at(node)));
  const int before = map_.crossings();
  int shorter_wires = 0;  // the crossings of all but the longest
  for (int longest = 0; map_.arc_at(node) >= 0;) {
    const int with_wire = map_.crossings();
    map_.remove(map_.arc_at(node));
    shorter_wires += std::min(longest, with_wire - map_.crossings());
    longest = std::max(longest, with_wire - map_.crossings());
  }
  map_.tidy();
  for (Link& link : star_) aim(link);
  rng_.shuffle(star_);
  list_steps(map_.watched(), before - map_.crossings() - shorter_wires + 1);
  rate_places(vertex);
  const FaceId place = places_.pick(temperature, uphill, rng_);
  const Link last = star_.back();
  star_.pop_back();
  begin();
  ends_[place].base = base_;
  follow(vertex, last, spread(vertex, last), false);
  for (const Link link : star_) connect(last.dart == kTreeWire ? last.target : last.dart, link);
  map_.tidy();
}

}  // namespace uncross
