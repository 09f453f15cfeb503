#include "picture/render/palette.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <map>

#include "base/size.hpp"

namespace uncross {
namespace {

// Those of Okabe and Ito, which stay apart for colour-blind readers, without their yellow.
constexpr std::array<Colour, 6> kColours{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};
constexpr double kBold = 2.4;

Colour nth_colour(int n) { return kColours[n % kColours.size()]; }

void colour_by_graphs(const Subject& shown, Palette& palette) {
  constexpr int kLongestLegend = 12;
  const int graphs = size_of(shown.graph_names);
  std::map<std::pair<int, std::uint64_t>, Stroke> strokes;
  for (const std::uint64_t mask : shown.members) strokes[{std::popcount(mask), mask}] = {};
  for (auto& [key, stroke] : strokes) {
    const auto [count, mask] = key;
    stroke = {count == graphs ? kInk : nth_colour(size_of(palette.legend)), count == 1 ? 1.2 : 2};
    std::string text;
    for (int i = 0; i < graphs; ++i) {
      if ((mask >> i & 1) != 0) text += (text.empty() ? "" : ", ") + shown.graph_names[i];
    }
    palette.legend.emplace_back(count == graphs && count > 2 ? "all" : text, stroke);
  }
  if (size_of(palette.legend) > kLongestLegend) palette.legend.clear();
  for (const std::uint64_t mask : shown.members) palette.strokes.push_back(strokes[{std::popcount(mask), mask}]);
}

// Hyperedges that meet or cross differ, as far as the colours last.
std::vector<Colour> colours_of_hyperedges(const Subject& shown) {
  const auto owner = [&](EdgeId e) {
    const VertexId u = shown.origin[shown.graph.edges[e].u];
    return shown.is_hyperedge[u] ? u : shown.origin[shown.graph.edges[e].v];
  };
  std::vector<std::vector<VertexId>> near(shown.labels.size());  // at a vertex: the hyperedges there
  for (const auto& [u, v, weight] : std::span(shown.graph.edges).first(shown.own_edges)) {
    near[shown.origin[u]].push_back(shown.origin[v]);
    near[shown.origin[v]].push_back(shown.origin[u]);
  }
  for (const auto& [e, f] : shown.drawing.crossings) {
    near[owner(e)].push_back(owner(f));
    near[owner(f)].push_back(owner(e));
  }
  using Counts = std::array<int, kColours.size()>;
  std::vector<Counts> seen_at(near.size(), Counts{});
  std::vector<Colour> colours(near.size(), kInk);
  for (VertexId v = 0; v < size_of(near); ++v) {
    if (!shown.is_hyperedge[v]) continue;
    Counts clashes = seen_at[v];
    for (const VertexId other : near[v]) {
      for (int c = 0; c < size_of(clashes) && !shown.is_hyperedge[other]; ++c) clashes[c] += 4 * seen_at[other][c];
    }
    const auto best = std::min_element(clashes.begin(), clashes.end()) - clashes.begin();
    colours[v] = kColours[best];
    for (const VertexId other : near[v]) ++seen_at[other][best];
  }
  return colours;
}

}  // namespace

Palette palette_of(const Subject& shown) {
  Palette palette{.of_junctions = std::vector<Colour>(shown.labels.size(), kColours[0])};
  if (!shown.graph_names.empty()) {
    colour_by_graphs(shown, palette);
    return palette;
  }
  const bool is_hypergraph = !shown.is_hyperedge.empty();
  if (is_hypergraph) palette.of_junctions = colours_of_hyperedges(shown);
  Weight heaviest = 2;
  for (const Edge& edge : shown.graph.edges) heaviest = std::max(heaviest, edge.crossable() ? edge.weight : 1);
  for (EdgeId e = 0; e < shown.graph.edge_count(); ++e) {
    const Edge& edge = shown.graph.edges[e];
    const double heaviness = std::log(static_cast<double>(edge.weight)) / std::log(static_cast<double>(heaviest));
    Stroke stroke{kInk, edge.crossable() ? std::round(10 + 10 * heaviness) / 10 : kBold + 0.4};
    const VertexId u = shown.origin[edge.u];
    if (is_hypergraph) stroke.colour = palette.of_junctions[shown.is_hyperedge[u] ? u : shown.origin[edge.v]];
    if (!is_hypergraph && e >= shown.own_edges) stroke = {palette.of_junctions[u], kBold};
    palette.strokes.push_back(stroke);
  }
  return palette;
}

}  // namespace uncross
