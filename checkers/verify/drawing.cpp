#include "drawing.hpp"

#include <array>
#include <bit>
#include <utility>

namespace verify {
namespace {

constexpr Integer kMostCrossings = 100'000'000;

// The drawing as a map, in which crossings are vertices. Its darts are those of the graph, then four per crossing:
// onward along the first edge, onward along the second, back along the first, back along the second.
struct Map {
  std::vector<int> clockwise;
  std::vector<int> opposite;  // the same stretch of edge, from its other end
};

Integer cycles_of(std::vector<int> permutation) {
  Integer cycles = 0;
  for (std::size_t start = 0; start < permutation.size(); ++start) {
    cycles += permutation[start] >= 0 ? 1 : 0;
    for (std::size_t i = start; permutation[i] >= 0;) i = std::exchange(permutation[i], -1);
  }
  return cycles;
}

void read_routes(Tokens& in, const Graph& graph, const std::vector<std::array<int, 2>>& crossings, Map& map) {
  const int edges = static_cast<int>(graph.edges.size());
  map.opposite.assign(2 * graph.edges.size() + 4 * crossings.size(), -1);
  const auto connect = [&](int a, int b) {
    require(map.opposite[b] < 0, "an edge passes a crossing twice");
    map.opposite[a] = b;
    map.opposite[b] = a;
  };
  for (int e = 0; e < edges; ++e) {
    int from = 2 * e;
    for (Integer left = in.number(0, kMostCrossings); left > 0; --left) {
      const int c = in.index(crossings.size());
      require(crossings[c][0] == e || crossings[c][1] == e, "an edge passes a crossing of other edges");
      const int onward = 2 * edges + 4 * c + (crossings[c][0] == e ? 0 : 1);
      connect(from, onward + 2);
      from = onward;
    }
    connect(from, 2 * e + 1);
  }
  for (const int dart : map.opposite) require(dart >= 0, "an edge misses one of its crossings");
}

// Returns the number of vertices that have an edge.
Integer read_rotations(Tokens& in, const Graph& graph, Map& map) {
  const int darts = 2 * static_cast<int>(graph.edges.size());
  std::vector<bool> taken(darts, false);
  std::vector<bool> seen(graph.vertices, false);
  Integer vertices = 0;
  for (int dart = 0; dart < darts; ++dart) {
    const int next = in.index(darts);
    require(!taken[next] && graph.tail(next) == graph.tail(dart), "the rotations do not permute each vertex's darts");
    vertices += seen[graph.tail(dart)] ? 0 : 1;
    taken[next] = true;
    seen[graph.tail(dart)] = true;
    map.clockwise.push_back(next);
  }
  require(cycles_of(map.clockwise) == vertices, "the darts at a vertex form more than one cycle");
  for (int i = 0; darts + i < static_cast<int>(map.opposite.size()); ++i) {
    map.clockwise.push_back(darts + i - i % 4 + (i + 1) % 4);
  }
  return vertices;
}

}  // namespace

Integer check_drawing(Tokens& in, const Graph& graph, const std::vector<Integer>& members) {
  Components components(graph.vertices);
  for (const Edge& edge : graph.edges) components.join(edge.u, edge.v);
  std::vector<std::array<int, 2>> crossings;
  Integer cost = 0;
  for (Integer left = in.number(0, kMostCrossings); left > 0; --left) {
    const auto [e, f] = crossings.emplace_back(std::array{in.index(graph.edges.size()), in.index(graph.edges.size())});
    require(e != f, "an edge crosses itself");
    require(graph.edges[e].weight != kInfinite && graph.edges[f].weight != kInfinite, "an uncrossable edge is crossed");
    cost += members.empty() ? graph.edges[e].weight * graph.edges[f].weight
                            : std::popcount(static_cast<std::uint64_t>(members[e] & members[f]));
    require(cost <= kLargestNumber, "the drawing costs too much");
    components.join(graph.edges[e].u, graph.edges[f].u);
  }
  Map map;
  read_routes(in, graph, crossings, map);
  const Integer nodes = read_rotations(in, graph, map) + static_cast<Integer>(crossings.size());
  const auto segments = static_cast<Integer>(map.opposite.size() / 2);

  std::vector<bool> counted(graph.vertices, false);
  Integer parts = 0;
  for (const Edge& edge : graph.edges) {
    parts += counted[components.find(edge.u)] ? 0 : 1;
    counted[components.find(edge.u)] = true;
  }
  std::vector<int> next_on_face = std::move(map.opposite);
  for (int& dart : next_on_face) dart = map.clockwise[dart];
  require(nodes - segments + cycles_of(std::move(next_on_face)) == 2 * parts,
          "the drawing is not in the plane: Euler's formula fails");
  return cost;
}

}  // namespace verify
