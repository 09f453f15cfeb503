#include "solver/lower/search/published/rows/star_search.hpp"

#include <algorithm>
#include <functional>
#include <limits>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross::published {
namespace {

constexpr float kUnreached = std::numeric_limits<float>::infinity();
constexpr float kLength = 0.04F;  // the price of a segment: short paths give sparse rows
constexpr int kCentres = 3;       // tried per move

void reverse(KuratowskiPath& path) {
  std::reverse(path.begin(), path.end());
  for (DartId& dart : path) dart = twin(dart);
}

}  // namespace

StarSearch::StarSearch(const Planarization& plan, std::span<const float> values, std::span<const float> tolls, Rng& rng)
    : plan_(plan),
      values_(values),
      tolls_(tolls),
      rng_(rng),
      edges_(size_of(plan.first_segment) - 1),
      darts_(darts_by_tail(plan.graph)),
      noise_(plan.owner.size()) {}

bool StarSearch::start_anew() {
  const std::vector<int> label = rng_.permutation(plan_.graph.vertices);
  const std::vector<int> order = rng_.permutation(plan_.graph.edge_count());
  Graph shuffled{.vertices = plan_.graph.vertices};
  for (const EdgeId e : order) shuffled.edges.push_back({label[plan_.graph.edges[e].u], label[plan_.graph.edges[e].v]});
  Paths paths = kuratowski_paths(shuffled);
  work_ += 15 * shuffled.edge_count();
  for (KuratowskiPath& path : paths) {
    for (DartId& dart : path) dart = 2 * order[edge_of(dart)] + (dart & 1);
  }
  start_from(std::move(paths));
  return !paths_.empty();
}

void StarSearch::start_from(Paths paths) {
  paths_ = std::move(paths);
  apart_ = paths_apart(plan_.graph, paths_);
  loads_.resize(paths_.size());
  for (int p = 0; p < size_of(paths_); ++p) update_load(p);
}

void StarSearch::update_load(int path) {
  std::vector<float>& load = loads_[path];
  load.assign(edges_, 0);
  EdgeId last = -1;
  for (const DartId dart : paths_[path]) {
    if (plan_.owner[edge_of(dart)] == last) continue;
    last = plan_.owner[edge_of(dart)];
    const std::span<const float> row = values_.subspan(last * edges_, edges_);
    for (EdgeId f = 0; f < edges_; ++f) load[f] += row[f];
  }
}

float StarSearch::toll(DartId in, DartId out) const {
  return plan_.owner[edge_of(in)] == plan_.owner[edge_of(out)] ? 0 : tolls_[plan_.graph.tail(out)];
}

float StarSearch::weight() const {
  const float arms = size_of(paths_) == 9 ? 3 : 4;
  float sum = 0;
  for (int p = 0; p < size_of(paths_); ++p) {
    const KuratowskiPath& path = paths_[p];
    sum += (tolls_[plan_.graph.tail(path.front())] + tolls_[plan_.graph.head(path.back())]) / arms;
    for (int k = 0; k < size_of(path); ++k) {
      const EdgeId e = plan_.owner[edge_of(path[k])];
      if (k > 0 && e == plan_.owner[edge_of(path[k - 1])]) continue;
      if (k > 0) sum += toll(path[k - 1], path[k]);
      for (int q = 0; q < p; ++q) sum += (apart_[p] >> q & 1) != 0 ? loads_[q][e] : 0;
    }
  }
  return sum;
}

float StarSearch::sweep(float noise) {
  for (float& price : noise_) price = kLength + noise * static_cast<float>(rng_.unit());
  std::vector<VertexId> centres;
  for (const KuratowskiPath& path : paths_)
    centres.insert(centres.end(), {plan_.graph.tail(path.front()), plan_.graph.head(path.back())});
  std::sort(centres.begin(), centres.end());
  centres.erase(std::unique(centres.begin(), centres.end()), centres.end());
  rng_.shuffle(centres);
  for (const VertexId centre : centres) move_star(centre);
  return weight();
}

// Turns the paths at `centre` towards it, sets up a tree for each, and blocks the rest. Returns their number.
int StarSearch::lift_star(VertexId centre) {
  blocked_.assign(plan_.graph.vertices, 0);
  int arms = 0;
  for (int p = 0; p < size_of(paths_); ++p) {
    KuratowskiPath& path = paths_[p];
    if (plan_.graph.tail(path.front()) == centre) reverse(path);
    blocked_[plan_.graph.tail(path.front())] = 1;
    if (plan_.graph.head(path.back()) != centre) {
      for (const DartId dart : path) blocked_[plan_.graph.head(dart)] = 1;
      continue;
    }
    Tree& tree = trees_[arms++];
    tree.path = p;
    tree.root = plan_.graph.tail(path.front());
    tree.price.assign(edges_, 0);
    for (int q = 0; q < size_of(paths_); ++q) {
      if ((apart_[p] >> q & 1) == 0) continue;
      for (EdgeId e = 0; e < edges_; ++e) tree.price[e] += loads_[q][e];
    }
  }
  return arms;
}

// Dijkstra's algorithm, up to `goal` if that is a vertex.
void StarSearch::grow(Tree& tree, VertexId goal) {
  tree.distance.assign(plan_.graph.vertices, kUnreached);
  tree.arrival.assign(plan_.graph.vertices, -1);
  tree.distance[tree.root] = 0;
  heap_.assign(1, {0, tree.root});
  while (!heap_.empty() && heap_.front().second != goal) {
    std::pop_heap(heap_.begin(), heap_.end(), std::greater());
    const auto [distance, v] = heap_.back();
    heap_.pop_back();
    if (distance > tree.distance[v]) continue;
    const DartId in = tree.arrival[v];
    work_ += 3;
    for (const DartId out : darts_[v]) {
      const VertexId next = plan_.graph.head(out);
      if (blocked_[next] != 0) continue;
      const EdgeId e = plan_.owner[edge_of(out)];
      const bool goes_on = in >= 0 && plan_.owner[edge_of(in)] == e;
      const float further =
          distance + noise_[edge_of(out)] + (goes_on ? 0 : tree.price[e]) + (in >= 0 ? toll(in, out) : 0);
      if (further >= tree.distance[next]) continue;
      tree.distance[next] = further;
      tree.arrival[next] = out;
      heap_.emplace_back(further, next);
      std::push_heap(heap_.begin(), heap_.end(), std::greater());
    }
  }
}

float StarSearch::price_of(const Tree& tree, const KuratowskiPath& route) const {
  float sum = 0;
  for (int k = 0; k < size_of(route); ++k) {
    const EdgeId e = plan_.owner[edge_of(route[k])];
    sum += noise_[edge_of(route[k])];
    if (k == 0 || e != plan_.owner[edge_of(route[k - 1])])
      sum += tree.price[e] + (k > 0 ? toll(route[k - 1], route[k]) : 0);
  }
  return sum;
}

// Takes each route from its tree, or looks for a new one if that meets an earlier route. False if there is none.
bool StarSearch::route_star(int arms, VertexId centre, Paths& routes) {
  const auto trace = [&](const Tree& tree, KuratowskiPath& route) {
    route.clear();
    for (VertexId v = centre; v != tree.root; v = plan_.graph.tail(tree.arrival[v])) {
      if (blocked_[v] != 0 || tree.arrival[v] < 0) return false;
      route.push_back(tree.arrival[v]);
    }
    std::reverse(route.begin(), route.end());
    return true;
  };
  routes.resize(arms);
  for (const int arm : rng_.permutation(arms)) {
    if (!trace(trees_[arm], routes[arm])) {
      Tree detour = trees_[arm];
      grow(detour, centre);
      if (!trace(detour, routes[arm])) return false;
    }
    for (const DartId dart : routes[arm]) blocked_[plan_.graph.tail(dart)] = 1;
  }
  return true;
}

void StarSearch::move_star(VertexId centre) {
  const int arms = lift_star(centre);
  float best = tolls_[centre];
  for (int arm = 0; arm < arms; ++arm) {
    grow(trees_[arm], -1);
    best += price_of(trees_[arm], paths_[trees_[arm].path]);
  }
  std::vector<std::pair<float, VertexId>> places;
  for (VertexId v = 0; v < plan_.graph.vertices; ++v) {
    float sum = tolls_[v];
    for (int arm = 0; arm < arms; ++arm) sum += trees_[arm].distance[v];
    if (blocked_[v] == 0 && darts_.length(v) >= arms && sum < best - kLength / 8) places.emplace_back(sum, v);
  }
  std::sort(places.begin(), places.end());
  const std::vector<char> rest = blocked_;
  Paths routes;
  for (int k = 0; k < std::min(size_of(places), kCentres) && places[k].first < best; ++k) {
    blocked_ = rest;
    if (!route_star(arms, places[k].second, routes)) continue;
    float sum = tolls_[places[k].second];
    for (int arm = 0; arm < arms; ++arm) sum += price_of(trees_[arm], routes[arm]);
    if (sum >= best) continue;
    best = sum;
    for (int arm = 0; arm < arms; ++arm) {
      paths_[trees_[arm].path].swap(routes[arm]);
      update_load(trees_[arm].path);
    }
  }
}

}  // namespace uncross::published
