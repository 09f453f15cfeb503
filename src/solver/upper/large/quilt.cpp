#include "solver/upper/large/quilt.hpp"

#include <utility>

namespace uncross {

Quilt::Quilt(const Graph& graph, const Drawing& drawing)
    : graph_(graph),
      wiring_(wiring_of(drawing)),
      previous_(wiring_.next.size()),
      local_(wiring_.next.size(), -1),
      round_of_(wiring_.next.size(), 0) {
  for (ArcId arc = 0; arc < wiring_.arc_capacity(); ++arc) previous_[wiring_.next[arc]] = arc;
}

// Jumps about, so that the windows of a round overlap evenly, and differ from round to round.
std::optional<ArcId> Quilt::next_seed() {
  constexpr std::int64_t kPrime = 2'147'483'647;
  const int arcs = wiring_.arc_capacity();
  while (cursor_ < arcs) {
    const auto arc = static_cast<ArcId>((cursor_++ + std::int64_t{7919} * round_) % arcs * kPrime % arcs);
    if (round_of_[arc] < round_ && wiring_.owner[arc] >= 0 && !wiring_.starts_at_vertex(arc) && is_free_node(arc))
      return arc;
  }
  cursor_ = 0;
  ++round_;
  return std::nullopt;
}

bool Quilt::is_free_node(ArcId at) const {
  ArcId arc = at;
  do {
    if (local_[arc] >= 0) return false;
  } while ((arc = wiring_.next[arc]) != at);
  return true;
}

// Lists the arcs of the window's nodes and their twins, and gives each a number that keeps twins together.
void Quilt::gather(ArcId seed, int arcs, Window& window) {
  const auto is_ours = [&](ArcId arc) { return local_[arc] < size_of(window.arcs) && window.arcs[local_[arc]] == arc; };
  const auto take_node = [&](ArcId at) {
    ArcId arc = at;
    do {
      if (local_[arc] >= 0 && !is_ours(arc)) return;
    } while ((arc = wiring_.next[arc]) != at);
    do {
      if (local_[arc] < 0) {
        for (const ArcId side : {arc, twin(arc)}) {
          local_[side] = size_of(window.arcs);
          window.arcs.push_back(side);
          inside_.push_back(false);
        }
      }
      inside_[local_[arc]] = true;
      round_of_[arc] = round_;
    } while ((arc = wiring_.next[arc]) != at);
  };
  inside_.clear();
  take_node(seed);
  for (int next = 1; next < size_of(window.arcs) && size_of(window.arcs) < arcs; next += 2) {
    if (!inside_[next]) take_node(window.arcs[next]);
  }
}

Window Quilt::cut(ArcId seed, int arcs) {
  Window window;
  gather(seed, arcs, window);
  const int count = size_of(window.arcs);
  window.wiring.next.resize(count);
  window.wiring.owner.resize(count);
  std::vector<ArcId> inward;
  for (ArcId arc = 0; arc < count; ++arc) {
    if (inside_[arc]) {
      window.wiring.next[arc] = local_[wiring_.next[window.arcs[arc]]];
    } else {
      inward.push_back(arc);
      window.exits.push_back(window.arcs[arc]);
    }
  }
  add_pieces(window);
  add_hubs(window, inward);
  return window;
}

void Quilt::add_pieces(Window& window) {
  Wiring& wiring = window.wiring;
  std::vector<VertexId> tail(window.arcs.size(), -1);
  int vertices = 0;
  for (ArcId arc = 0; arc < size_of(tail); ++arc) {
    if (!inside_[arc] || tail[arc] >= 0 || !wiring_.starts_at_vertex(window.arcs[arc])) continue;
    for (ArcId around = arc; tail[around] < 0; around = wiring.next[around]) tail[around] = vertices;
    ++vertices;
  }
  window.movable = vertices;
  for (ArcId arc = 0; arc < size_of(tail); ++arc) {
    if (!inside_[arc]) tail[arc] = vertices++;
  }
  window.graph.vertices = vertices;
  for (ArcId first = 0; first < size_of(tail); ++first) {
    const DartId whole = wiring_.owner[window.arcs[first]];
    if (tail[first] < 0 || is_backward(whole)) continue;
    ArcId arc = first;
    for (;; arc = wiring.onward(arc)) {
      wiring.owner[arc] = 2 * window.graph.edge_count();
      wiring.owner[twin(arc)] = twin(wiring.owner[arc]);
      if (tail[twin(arc)] >= 0) break;
    }
    wiring.first_arc.insert(wiring.first_arc.end(), {first, twin(arc)});
    window.graph.edges.push_back({tail[first], tail[twin(arc)], graph_.edges[edge_of(whole)].weight});
    window.whole.push_back(edge_of(whole));
  }
}

// A hole is a face of the segments that lie wholly inside. Seen from its hub, the terminals come in reverse order.
void Quilt::add_hubs(Window& window, const std::vector<ArcId>& inward) const {
  Wiring& wiring = window.wiring;
  const auto next_inward = [&](ArcId arc) {
    arc = wiring.next[twin(arc)];
    while (inside_[twin(arc)]) arc = wiring.next[twin(arc)];
    return twin(arc);
  };
  for (int i = 0; i < size_of(inward); ++i) {
    const ArcId spoke = wiring.arc_capacity();
    const DartId dart = 2 * window.graph.edge_count();
    wiring.next[inward[i]] = spoke;
    wiring.next.insert(wiring.next.end(), {inward[i], -1});
    wiring.owner.insert(wiring.owner.end(), {dart, twin(dart)});
    wiring.first_arc.insert(wiring.first_arc.end(), {spoke, twin(spoke)});
    window.graph.edges.push_back({window.movable + i, -1, kUncrossable});
  }
  const auto hub_arc = [&](ArcId arc) { return twin(wiring.next[arc]); };
  const auto hub_of = [&](ArcId arc) -> VertexId& { return window.graph.edges[edge_of(wiring.owner[hub_arc(arc)])].v; };
  for (ArcId arc : inward) {
    if (hub_of(arc) >= 0) continue;
    while (hub_of(arc) < 0) {
      hub_of(arc) = window.graph.vertices;
      const ArcId next = next_inward(arc);
      wiring.next[hub_arc(next)] = hub_arc(arc);
      arc = next;
    }
    ++window.graph.vertices;
  }
}

void Quilt::sew(const Window& window, const Wiring* redrawn) {
  for (const ArcId arc : window.arcs) local_[arc] = -1;
  if (redrawn == nullptr) return;
  const int darts = 2 * size_of(window.whole);
  std::vector<ArcId> sewn(redrawn->next.size(), -1);
  for (ArcId arc = 0; arc < size_of(sewn); ++arc) {
    const DartId piece = redrawn->owner[arc];
    if (piece < 0 || piece >= darts) continue;
    sewn[arc] = is_backward(arc) ? twin(sewn[twin(arc)]) : new_segment();
    wiring_.owner[sewn[arc]] = 2 * window.whole[edge_of(piece)] + (piece & 1);
    round_of_[sewn[arc]] = round_;
  }
  for (ArcId arc = 0; arc < size_of(sewn); ++arc) {
    if (sewn[arc] >= 0 && sewn[redrawn->next[arc]] >= 0) link(sewn[arc], sewn[redrawn->next[arc]]);
  }
  for (DartId piece = 0; piece < darts; ++piece) {
    const ArcId arc = sewn[redrawn->first_arc[piece]];
    const int terminal = window.graph.tail(piece) - window.movable;
    ArcId& first = wiring_.first_arc[wiring_.owner[arc]];
    if (terminal < 0 || first == window.exits[terminal]) first = arc;
    if (terminal < 0) continue;
    const ArcId old = window.exits[terminal];
    link(previous_[old], arc);
    link(arc, wiring_.next[old]);
    round_of_[arc] = round_of_[old];
  }
  for (const ArcId arc : window.arcs) {
    wiring_.owner[arc] = -1;
    if (!is_backward(arc)) free_.push_back(arc);
  }
}

ArcId Quilt::new_segment() {
  if (!free_.empty()) {
    const ArcId arc = free_.back();
    free_.pop_back();
    return arc;
  }
  for (auto* values : {&wiring_.next, &wiring_.owner, &previous_, &local_, &round_of_})
    values->insert(values->end(), 2, -1);
  return wiring_.arc_capacity() - 2;
}

void Quilt::link(ArcId arc, ArcId successor) {
  wiring_.next[arc] = successor;
  previous_[successor] = arc;
}

}  // namespace uncross
