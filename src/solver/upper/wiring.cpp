#include "solver/upper/wiring.hpp"

#include <array>

namespace uncross {

Wiring wiring_of(const Drawing& drawing) {
  const int edges = drawing.along.size();
  Wiring wiring;
  wiring.owner.reserve(2 * (edges + drawing.along.items().size()));
  std::vector<std::array<ArcId, 2>> onward(drawing.crossings.size());  // along the first edge, and the second
  for (EdgeId e = 0; e < edges; ++e) {
    wiring.first_arc.push_back(size_of(wiring.owner));
    wiring.owner.insert(wiring.owner.end(), {2 * e, 2 * e + 1});
    for (const int crossing : drawing.along[e]) {
      onward[crossing][drawing.crossings[crossing].first == e ? 0 : 1] = size_of(wiring.owner);
      wiring.owner.insert(wiring.owner.end(), {2 * e, 2 * e + 1});
    }
    wiring.first_arc.push_back(size_of(wiring.owner) - 1);
  }
  wiring.next.resize(wiring.owner.size());
  for (DartId dart = 0; dart < 2 * edges; ++dart)
    wiring.next[wiring.first_arc[dart]] = wiring.first_arc[drawing.clockwise[dart]];
  for (const auto [first, second] : onward) {
    wiring.next[first] = second;
    wiring.next[second] = first - 1;
    wiring.next[first - 1] = second - 1;
    wiring.next[second - 1] = first;
  }
  return wiring;
}

}  // namespace uncross
