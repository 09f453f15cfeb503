#include "straight/finishing.hpp"

#include "base/size.hpp"
#include "picture/layout/arrange.hpp"
#include "straight/exact/as_layout.hpp"
#include "straight/exact/crossings.hpp"
#include "straight/spreading.hpp"

namespace uncross {
namespace {

constexpr double kUsualLength = 100;  // of an edge, where that is fine enough

struct Tile {
  std::vector<GridPoint> at;
  double length = kUsualLength;  // of a typical edge
  int decimals = 0;              // as in Patches

  [[nodiscard]] Box box() const {
    Box all;
    for (const GridPoint point : at) all.add(as_point(point));
    return all;
  }
  // Unless its edges or coordinates would get too large.
  bool magnify(std::int64_t factor) {
    const Box now = box();
    const auto times = static_cast<double>(factor);
    if (times * std::max(now.size().x, now.size().y) > 2 * kGridReach ||
        times * std::max({-now.low.x, -now.low.y, now.high.x, now.high.y}) > kLargestCoordinate / 2.0)
      return false;
    for (GridPoint& point : at) point = {factor * point.x, factor * point.y};
    length *= times;
    return true;
  }
};

bool is_no_dearer(const Patch& patch, const Tile& tile, const Placement& placement, const Stop& stop) {
  try {
    return !stop.reached() && patch.cost_of(tile.at, stop) <= placement.cost;
  } catch (const Stopped&) {
    return false;
  }
}

// Of a patch without pins.
Tile coarsest(const Patch& patch, Placement placement, const Stop& stop) {
  const double length = typical_length(patch.graph, placement.at);
  for (std::int64_t factor = 1; kUsualLength * static_cast<double>(factor) < length; factor *= 10) {
    Tile tile{placement.at, kUsualLength * static_cast<double>(factor)};
    for (GridPoint& point : tile.at) point = nearest_on_grid(tile.length / length * as_point(point));
    if (is_no_dearer(patch, tile, placement, stop)) return tile;
  }
  return {std::move(placement.at), std::max(length, 1.0)};
}

// Drops digits that are 0 in all pins, but none that they were given with.
Tile coarsest_with_pins(const Patches& patches, const Placement& placement, const Stop& stop) {
  const Patch& patch = patches.all[0];
  const double length = typical_length(patch.connected, placement.at);
  Tile fine{placement.at, length > 0 ? length : patch.lone_unit, patches.decimals};
  for (GridPoint& point : fine.at) point = point + patches.origin;
  for (int dropped = std::min(patches.decimals, 15); dropped > 0; --dropped) {
    const std::int64_t divisor = std::llround(std::pow(10, dropped));
    Tile tile{fine.at, fine.length / static_cast<double>(divisor), fine.decimals - dropped};
    bool keeps_pins = tile.length >= kUsualLength / 5 || std::ranges::all_of(patch.is_pinned, std::identity());
    for (VertexId v = 0; v < patch.graph.vertices; ++v) {
      keeps_pins = keeps_pins && (!patch.is_pinned[v] || (fine.at[v].x % divisor == 0 && fine.at[v].y % divisor == 0));
      tile.at[v] = nearest_on_grid(1 / static_cast<double>(divisor) * as_point(fine.at[v]));
    }
    if (keeps_pins && is_no_dearer(patch, tile, placement, stop)) return tile;
  }
  return fine;
}

// Returns the length of a typical edge, which they then share.
double match_sizes(std::vector<Tile>& tiles, bool has_pins) {
  double length = 0;
  for (const Tile& tile : tiles) length = std::max(length, tile.length);
  while (has_pins && tiles[0].length < length && tiles[0].magnify(10)) ++tiles[0].decimals;
  length = std::max(length, tiles[0].length);
  for (int i = has_pins ? 1 : 0; i < size_of(tiles); ++i) {
    for (auto factor = static_cast<std::int64_t>(length / tiles[i].length); factor > 1 && !tiles[i].magnify(factor);)
      factor /= 2;
  }
  return length;
}

}  // namespace

void beautify(const Patch& patch, Placement& placement, Rng& rng, const Stop& stop) {
  if (patch.graph.edges.empty()) return;
  const int steps = std::clamp(200'000 / patch.graph.edge_count(), 6, 150);
  // Between pins the edges have no say in their length, so they ask for little room.
  const double unit = typical_length(patch.graph, placement.at) * (patch.has_pins ? 0.6 : 0.8);
  std::vector<Point> at = spread(Canvas(patch.graph, placement.at), patch.is_pinned, unit, steps, stop).at;
  if (at.empty()) return;
  if (!patch.has_pins) {
    for (Point& point : at) point = 1 / unit * point;
    turn_upright(at, std::vector(at.size(), Role::kVertex));
  }
  if (Placement even = patch.placed(at, rng, Stop()); even.cost <= placement.cost) placement = std::move(even);
}

Coordinates put_together(const Patches& patches, std::vector<Placement> placements, int vertices, const Stop& stop) {
  if (placements.empty()) return {};
  const bool has_pins = patches.all[0].has_pins;
  std::vector<Tile> tiles;
  for (const Patch& patch : patches.all) {
    Placement& placement = placements[tiles.size()];
    if (patch.has_pins) {
      tiles.push_back(coarsest_with_pins(patches, placement, stop));
    } else {
      tiles.push_back(patch.graph.edges.empty() ? Tile{{GridPoint()}} : coarsest(patch, std::move(placement), stop));
    }
  }
  const double length = match_sizes(tiles, has_pins);
  std::vector<Box> boxes;
  boxes.reserve(tiles.size());
  for (const Tile& tile : tiles) boxes.push_back({1 / length * tile.box().low, 1 / length * tile.box().high});
  const std::vector<Point> shifts = pack(boxes);
  Coordinates result{std::vector<GridPoint>(vertices), std::pow(10, tiles[0].decimals)};
  for (int i = 0; i < size_of(tiles); ++i) {
    const GridPoint shift = nearest_on_grid(length * (shifts[i] - (has_pins ? shifts[0] : Point())));
    for (VertexId v = 0; v < size_of(tiles[i].at); ++v)
      result.at[patches.all[i].vertex_in_input[v]] = tiles[i].at[v] + shift;
  }
  return result;
}

}  // namespace uncross
