#include "solver/lower/lemmas/copy_pool.hpp"

#include <algorithm>
#include <deque>

#include "base/flat_map.hpp"
#include "base/size.hpp"
#include "solver/lower/search/parity/orbits.hpp"

namespace uncross {
namespace {

// Equal for copies that have the same row.
std::uint64_t fingerprint(const Copy& copy) {
  std::uint64_t hash = mix(~copy.lemma);
  for (const VertexId v : copy.vertices) hash += mix(v + 1);
  for (int p = 0; p < copy.paths.size(); ++p) {
    const auto path = copy.paths[p];
    for (int i = 1; i < size_of(path); ++i) {
      const VertexId owner = size_of(path) == 2 ? -1 : i <= copy.owned[p] ? path.front() : path.back();
      hash += mix(mix(path[i - 1] + 1) + mix(path[i] + 1) + owner);
    }
  }
  return hash;
}

}  // namespace

std::vector<Copy> copy_pool(const Graph& host, std::span<const Copy> guests, const Catalogue& catalogue) {
  constexpr int kMostPooledLiterals = 3'000'000;
  const std::vector<Permutation> generators = orbits_of_crossings(Model(host)).generators;
  std::vector<int> room(catalogue.size(), kMostPooledLiterals / catalogue.size());  // for each lemma, in literals
  int all_room = kMostPooledLiterals;
  std::vector<Copy> pool;
  FlatMap seen;
  for (std::deque<Copy> waiting(guests.begin(), guests.end()); !waiting.empty() && all_room > 0; waiting.pop_front()) {
    const Lemma& lemma = catalogue[waiting.front().lemma];
    int& left = room[waiting.front().lemma];
    if (waiting.front().toll > 0 || left <= 0 || !seen.insert(fingerprint(waiting.front()), 0)) continue;
    for (const Copy& guest : lemma.guests) {
      if (waiting.front().is_induced()) waiting.push_back(guest.moved(waiting.front().vertices));
    }
    const int size = lemma.graph.edge_count() * lemma.graph.edge_count() / 3;
    const int most = std::max(host.vertices, left / size);
    std::vector<Copy> orbit{waiting.front()};
    for (int next = 0; next < size_of(orbit) && size_of(orbit) < most; ++next) {
      for (const Permutation& generator : generators) {
        if (Copy image = orbit[next].moved(generator); seen.insert(fingerprint(image), 0))
          orbit.push_back(std::move(image));
      }
    }
    left -= size * size_of(orbit);
    if (lemma.bound() == 0 || !lemma.is_own_core) continue;
    all_room -= size * size_of(orbit);
    for (Copy& copy : orbit) pool.emplace_back(std::move(copy)).crossings = static_cast<int>(lemma.bound());
  }
  return pool;
}

}  // namespace uncross
