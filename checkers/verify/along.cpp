#include "along.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace verify {
namespace {

constexpr Integer kMostDarts = 2048;

struct Lane {
  std::vector<int> vertices;
  std::vector<int> edges;   // edge i leaves vertex i
  std::vector<int> owners;  // for each edge, one of the two ends

  [[nodiscard]] bool ends_at(int v) const { return v == vertices.front() || v == vertices.back(); }
};

Lane read_lane(Tokens& in, const Graph& host, Integer& darts_left) {
  const Integer of_start = in.number(0, kMostDarts);
  Lane path;
  for (Integer left = in.number(1, darts_left); left > 0; --left, --darts_left) {
    const int dart = in.index(2 * host.edges.size());
    if (path.vertices.empty()) path.vertices.push_back(host.tail(dart));
    require(host.tail(dart) == path.vertices.back(), "a path is broken");
    require(std::ranges::count(path.vertices, host.head(dart)) == 0, "a path repeats a vertex");
    path.vertices.push_back(host.head(dart));
    path.edges.push_back(dart / 2);
  }
  for (int i = 0; i < std::ssize(path.edges); ++i)
    path.owners.push_back(i < of_start ? path.vertices.front() : path.vertices.back());
  return path;
}

std::vector<Lane> read_lanes(Tokens& in, const Graph& guest, const Graph& host) {
  const std::vector<int> image = read_images(in, guest, host);
  std::multiset<std::pair<int, int>> wanted;
  for (const Edge& edge : guest.edges) wanted.insert(std::minmax(image[edge.u], image[edge.v]));
  std::vector<Lane> paths;
  for (Integer darts_left = kMostDarts; !wanted.empty();) {
    const Lane& path = paths.emplace_back(read_lane(in, host, darts_left));
    require(!wanted.extract(std::minmax(path.vertices.front(), path.vertices.back())).empty(),
            "a path does not stand for an edge of its own");
  }
  return paths;
}

// Twice what the stretches that two paths share can cost.
int toll_of(const Lane& p, const Lane& q) {
  int toll = 0;
  for (std::size_t first = 0, last = 0; first < p.vertices.size(); first = ++last) {
    const int v = p.vertices[first];
    if (std::ranges::count(q.vertices, v) == 0) continue;
    while (last < p.edges.size() && std::ranges::count(q.edges, p.edges[last]) > 0) ++last;
    const int w = p.vertices[last];
    if ((p.ends_at(v) && q.ends_at(v)) || (p.ends_at(w) && q.ends_at(w))) continue;
    toll += v == w && (p.ends_at(v) || q.ends_at(v)) ? 1 : 2;
  }
  return toll;
}

}  // namespace

Row read_along_row(Tokens& in, const Variables& variables, const Graph& guest, int crossings) {
  const std::vector<Lane> paths = read_lanes(in, guest, variables.graph());
  Row row;
  int toll = 0;
  std::map<int, int> loads;
  for (auto p = paths.begin(); p != paths.end(); ++p) {
    for (auto q = paths.begin(); q != p; ++q) {
      toll += toll_of(*p, *q);
      for (std::size_t i = 0; i < p->edges.size(); ++i) {
        for (std::size_t j = 0; j < q->edges.size(); ++j) {
          const int crossing = variables.crossing(p->edges[i], q->edges[j]);
          if (crossing != kAlwaysZero && p->owners[i] != q->owners[j]) row.literals.push_back(2 * crossing);
        }
      }
    }
    for (const int e : p->edges) row.most_repeats = std::max(row.most_repeats, ++loads[e]);
  }
  row.most_repeats *= row.most_repeats;
  row.at_least = crossings - toll / 2;
  return row;
}

}  // namespace verify
