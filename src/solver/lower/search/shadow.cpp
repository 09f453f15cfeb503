#include "solver/lower/search/shadow.hpp"

#include <algorithm>

#include "base/size.hpp"

namespace uncross {
namespace {

std::vector<Crossing> crossings_of(const Lists& along) {
  std::vector<Crossing> crossings(along.items().size() / 2);
  for (EdgeId e = 0; e < along.size(); ++e) {
    for (const int c : along[e]) crossings[c] = {crossings[c].second, e};
  }
  return crossings;
}

std::vector<bool> turning_crossings(const Planarization& plan, int crossings, std::span<const KuratowskiPath> paths) {
  const int vertices = plan.graph.vertices - crossings;
  std::vector<bool> turning(crossings, false);
  const auto mark = [&](VertexId node) {
    if (node >= vertices) turning[node - vertices] = true;
  };
  for (const KuratowskiPath& path : paths) {
    mark(plan.graph.tail(path.front()));
    mark(plan.graph.head(path.back()));
    for (int i = 1; i < size_of(path); ++i) {
      if (plan.owner[edge_of(path[i - 1])] != plan.owner[edge_of(path[i])]) mark(plan.graph.tail(path[i]));
    }
  }
  return turning;
}

void mark_false_remedies(const Planarization& plan, std::span<const Crossing> crossings,
                         std::span<const KuratowskiPath> paths, std::span<const PathSet> apart,
                         std::vector<bool>& marked) {
  std::vector<PathSet> on(plan.first_segment.size(), 0);
  std::vector<PathSet> apart_from(on.size(), 0);
  for (int p = 0; p < size_of(paths); ++p) {
    for (const DartId dart : paths[p]) {
      on[plan.owner[edge_of(dart)]] |= 1U << p;
      apart_from[plan.owner[edge_of(dart)]] |= apart[p];
    }
  }
  for (int c = 0; c < size_of(crossings); ++c) {
    if ((on[crossings[c].first] & apart_from[crossings[c].second]) != 0) marked[c] = true;
  }
}

}  // namespace

std::vector<PathSet> paths_apart(const Graph& graph, std::span<const KuratowskiPath> paths) {
  std::vector<PathSet> apart(paths.size(), 0);
  for (int p = 0; p < size_of(paths); ++p) {
    const Edge ends{graph.tail(paths[p].front()), graph.head(paths[p].back())};
    for (int q = 0; q < size_of(paths); ++q) {
      if (!ends.has(graph.tail(paths[q].front())) && !ends.has(graph.head(paths[q].back()))) apart[p] |= 1U << q;
    }
  }
  return apart;
}

const Shadow::Order& Shadow::order_of(EdgeId edge) const {
  static const Order none;
  const auto found = std::find_if(orders.begin(), orders.end(), [&](const Order& order) { return order.edge == edge; });
  return found == orders.end() ? none : *found;
}

void Shadow::state(Reason& reason) const {
  reason.number(size_of(orders));
  for (const Order& order : orders) reason.number(order.edge).list(order.crossers);
  reason.number(size_of(paths));
  for (const std::vector<Stretch>& path : paths) {
    reason.number(size_of(path));
    for (const auto [dart, index] : path) reason.number(dart).number(index);
  }
}

Shadow shadow_of(const Planarization& plan, const Lists& along, std::span<const KuratowskiPath> paths,
                 bool whole_edges) {
  Shadow shadow{.apart = paths_apart(plan.graph, paths)};
  const std::vector<Crossing> crossings = crossings_of(along);
  std::vector<bool> assumed = turning_crossings(plan, size_of(crossings), paths);
  if (whole_edges) mark_false_remedies(plan, crossings, paths, shadow.apart, assumed);

  std::vector<int> stretch_of(plan.owner.size(), 0);  // for each segment
  for (EdgeId e = 0; e < along.size(); ++e) {
    Shadow::Order order{.edge = e};
    for (int i = 0; i < along.length(e); ++i) {
      if (const int c = along[e][i]; assumed[c]) {
        order.crossers.push_back(crossings[c].first + crossings[c].second - e);
        order.crossings.push_back(c);
      }
      stretch_of[plan.first_segment[e] + i + 1] = size_of(order.crossers);
    }
    if (!order.crossers.empty()) shadow.orders.push_back(std::move(order));
  }
  const int vertices = plan.graph.vertices - size_of(crossings);
  for (const KuratowskiPath& path : paths) {
    std::vector<Shadow::Stretch>& stretches = shadow.paths.emplace_back();
    for (const DartId dart : path) {
      if (const int c = plan.graph.tail(dart) - vertices; c >= 0 && !assumed[c]) continue;
      stretches.push_back({2 * plan.owner[edge_of(dart)] + (dart & 1), stretch_of[edge_of(dart)]});
    }
  }
  return shadow;
}

}  // namespace uncross
