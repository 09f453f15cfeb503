// Minor edge and node insertion (Chimani and Gutwenger 2007): routes may pass through vertices that can be split, and
// may start anywhere on such a vertex's tree or on its edges.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/rng.hpp"
#include "solver/upper/distance_field.hpp"
#include "solver/upper/heat_bath.hpp"
#include "solver/upper/minor/tree_map.hpp"

namespace uncross {

// Every call leaves the map tidy. The moves require a 2-connected graph with every edge drawn.
class TreeRouter {
 public:
  // All four outlive the router. `splittable` has an entry for each vertex.
  TreeRouter(const Graph& graph, const std::vector<bool>& splittable, TreeMap& map, Rng& rng);

  // Draws `dart`, both of whose ends have drawn edges, with the fewest crossings that the embedding allows, or that
  // any embedding does.
  void insert_edge(DartId dart, bool any_embedding);
  // The same for a wire that is taken out first.
  void move_wire(ArcId first, bool any_embedding);
  // Takes a node out and puts it back with its wires, as in Router::move_star.
  void move_node(NodeId node, double temperature, double uphill);

  // As in Router.
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  // A missing wire. A drawn dart is the handle of the piece of a tree that it starts from.
  struct Link {
    DartId dart = kTreeWire;
    DartId target = -1;
  };
  struct Ends {
    Anchor target;  // for a face at distance 0
    Anchor source;
    int base = 0;  // of the search in which `source` is valid
  };

  [[nodiscard]] Link link_of(ArcId first) const;
  [[nodiscard]] DartId drawn_dart_at(VertexId vertex) const;
  void aim(Link& link) const;
  template <class Visit>
  void for_each_anchor(DartId handle, VertexId other, Visit visit);
  void begin();
  // Without a branch, which would be mispredicted half of the time.
  void reach(FaceId face, int label) {
    const bool is_new = face_labels_[face] < base_;
    face_labels_[face] = is_new ? label : face_labels_[face];
    queue_[reached_] = face;
    reached_ += is_new ? 1 : 0;
  }
  template <class Note>
  void scan(FaceId face, Note note);
  FaceId spread(VertexId vertex, Link link);
  [[nodiscard]] Step step_from(FaceId face);
  void follow(VertexId vertex, Link link, FaceId start, bool from_source);
  void connect(DartId source, Link link);
  void reembed_for(DartId source, Link link, int limit);
  void list_steps(FaceId home, int radius);
  void rate_places(VertexId vertex);

  const Graph& graph_;
  TreeMap& map_;
  Rng& rng_;
  Lists darts_;
  std::vector<char> passable_;
  std::vector<char> may_grow_;  // a vertex of degree 3 may grow too: its tree always shrinks back to one node
  // A label is `base_` plus the distance to the target, or less if this search has not reached the face or node.
  std::vector<int> face_labels_;
  std::vector<int> node_labels_;
  std::vector<Ends> ends_;
  std::vector<FaceId> queue_;
  std::vector<ArcId> pending_;
  std::vector<Step> route_;
  std::vector<Link> star_;
  std::vector<DualStep> steps_;
  int steps_end_ = 0;
  std::vector<FaceId> stops_;  // of the steps: faces, and nodes under the numbers after theirs
  DistanceField field_;
  HeatBath places_;
  int reached_ = 0;  // faces in the queue
  int base_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace uncross
