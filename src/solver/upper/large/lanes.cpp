#include "solver/upper/large/lanes.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "base/size.hpp"
#include "graph/basics.hpp"

namespace uncross {
namespace {

// In its disc, the first member of a cluster lies in the west and the second in the east. Each bundle leaves by the
// northern or the southern half of the rim. In clockwise order, half h should have the edges of member h first; each
// pair in the other order crosses.
class Unfolding {
 public:
  Unfolding(const Graph& finer, const Level& level, const Drawing& coarse)
      : finer_(finer),
        level_(level),
        coarse_(coarse),
        lanes_(level.bundles),
        half_(coarse.clockwise.size(), kUndecided),
        start_(level.graph.vertices, -1),
        near_tail_(2 * finer.edges.size()) {
    for (DartId dart = 0; dart < size_of(half_); ++dart) start_[level.graph.tail(dart)] = dart;
  }

  Drawing finish() {
    for (VertexId cluster = 0; cluster < level_.graph.vertices; ++cluster) choose_halves(cluster);
    for (EdgeId bundle = 0; bundle < lanes_.size(); ++bundle) order_lanes(bundle);
    result_.clockwise.resize(2 * finer_.edges.size());
    std::vector<EdgeId> inner(level_.graph.vertices, -1);
    for (EdgeId e = 0; e < finer_.edge_count(); ++e) {
      const VertexId cluster = level_.cluster[finer_.edges[e].u];
      if (cluster == level_.cluster[finer_.edges[e].v]) inner[cluster] = e;
    }
    for (VertexId cluster = 0; cluster < level_.graph.vertices; ++cluster) draw_disc(cluster, inner[cluster]);
    cross_bundles();
    return std::move(result_);
  }

 private:
  static constexpr int kUndecided = -1;
  struct Port {
    DartId dart = -1;                 // of the level
    std::array<double, 2> weight{};   // of its edges at each member
    std::array<double, 2> twisted{};  // the cost of its lanes' crossings, if it leaves by that half
  };
  struct Run {
    int begin = 0;
    int end = 0;
  };

  [[nodiscard]] int member_at(DartId dart) const {
    const VertexId v = finer_.tail(dart);
    return level_.members[level_.cluster[v]][0] == v ? 0 : 1;
  }
  [[nodiscard]] double weight_of(DartId dart) const {
    const Edge& edge = finer_.edges[edge_of(dart)];
    return edge.crossable() ? static_cast<double>(edge.weight) : 1e10;
  }
  // The finer darts along `dart` of the level, from left to right.
  template <class Visit>
  void for_each_lane(DartId dart, Visit visit) const {
    const auto lanes = lanes_[edge_of(dart)];
    for (int i = 0; i < size_of(lanes); ++i) visit(is_backward(dart) ? twin(lanes[size_of(lanes) - 1 - i]) : lanes[i]);
  }

  [[nodiscard]] Port port_of(DartId dart) const {
    Port port{.dart = dart};
    for_each_lane(dart, [&](DartId lane) {
      port.weight[member_at(lane)] += weight_of(lane);
      if (member_at(lane) != 0 || half_[twin(dart)] == kUndecided) return;
      for_each_lane(dart, [&](DartId other) {
        if (member_at(other) == 0 || member_at(twin(other)) == member_at(twin(lane))) return;
        const bool must_be_right = member_at(twin(lane)) == half_[twin(dart)];
        port.twisted[must_be_right ? 0 : 1] += weight_of(lane) * weight_of(other);
      });
    });
    return port;
  }

  // Cuts the rotation into the two halves that cost least. Of a hub's cuts, only some are tried.
  void choose_halves(VertexId cluster) {
    constexpr int kMostStarts = 24;
    ports_.clear();
    DartId dart = start_[cluster];
    do {
      ports_.push_back(port_of(dart));
    } while ((dart = coarse_.clockwise[dart]) != start_[cluster]);
    const int count = size_of(ports_);
    const auto port_at = [&](int i) -> const Port& { return ports_[i < count ? i : i - count]; };
    double least = std::numeric_limits<double>::infinity();
    Run north;
    south_costs_.assign(count + 1, 0);
    for (int start = 0; start < count && least > 0; start += 1 + count / kMostStarts) {
      double later = 0;
      for (int i = count - 1; i >= 0; --i) {
        const Port& port = port_at(start + i);
        south_costs_[i] = south_costs_[i + 1] + port.weight[0] * later + port.twisted[1];
        later += port.weight[1];
      }
      double cost = 0;
      double earlier = 0;
      for (int i = 0; i <= count; ++i) {
        if (cost + south_costs_[i] < least) {
          least = cost + south_costs_[i];
          north = {start, start + i};
        }
        const Port& port = port_at((start + i) % count);
        cost += port.weight[0] * earlier + port.twisted[0];
        earlier += port.weight[1];
      }
    }
    start_[cluster] = ports_[north.begin].dart;
    for (int i = north.begin; i < north.begin + count; ++i) half_[port_at(i).dart] = i < north.end ? 0 : 1;
  }

  void order_lanes(EdgeId bundle) {
    std::ranges::sort(lanes_[bundle], {}, [&](DartId lane) {
      return 2 * (member_at(lane) ^ half_[2 * bundle]) - (member_at(twin(lane)) ^ half_[2 * bundle + 1]);
    });
  }

  void add_crossing(DartId first, DartId second) {
    const Crossing crossing{edge_of(first), edge_of(second)};
    result_.crossings.push_back(is_backward(first) == is_backward(second) ? crossing
                                                                          : Crossing{crossing.second, crossing.first});
  }

  // `rim` is one half, in clockwise order, on which member `leading` should come first.
  void cross_in_half(std::span<const DartId> rim, int leading) {
    trailing_.clear();
    first_crossing_.clear();
    std::vector<int>& earlier = earlier_;  // for each leading dart, how many trailing ones come before it
    earlier.clear();
    for (const DartId dart : rim) {
      if (member_at(dart) != leading) {
        trailing_.push_back(dart);
        continue;
      }
      first_crossing_.push_back(size_of(result_.crossings));
      earlier.push_back(size_of(trailing_));
      near_tail_[dart].begin = size_of(in_discs_);
      for (const DartId other : trailing_) {
        in_discs_.push_back(size_of(result_.crossings));
        add_crossing(other, dart);
      }
      near_tail_[dart].end = size_of(in_discs_);
    }
    for (int t = 0; t < size_of(trailing_); ++t) {
      near_tail_[trailing_[t]].begin = size_of(in_discs_);
      for (int l = size_of(earlier) - 1; l >= 0 && earlier[l] > t; --l) in_discs_.push_back(first_crossing_[l] + t);
      near_tail_[trailing_[t]].end = size_of(in_discs_);
    }
  }

  void draw_disc(VertexId cluster, EdgeId inner) {
    std::array<DartId, 2> latest{-1, -1};
    const auto turn_to = [&](DartId dart) {
      DartId& before = latest[member_at(dart)];
      result_.clockwise[dart] = before < 0 ? dart : result_.clockwise[before];
      if (before >= 0) result_.clockwise[before] = dart;
      before = dart;
    };
    DartId dart = start_[cluster];
    bool has_begun = false;
    for (const int half : {0, 1}) {
      rim_.clear();
      for (; half_[dart] == half && (!has_begun || dart != start_[cluster]); dart = coarse_.clockwise[dart]) {
        for_each_lane(dart, [&](DartId lane) { rim_.push_back(lane); });
        has_begun = true;
      }
      for (const DartId lane : rim_) turn_to(lane);
      if (inner >= 0) turn_to(2 * inner + (member_at(2 * inner) ^ half));
      cross_in_half(rim_, half);
    }
  }

  // Lane i of a crossing's first bundle meets lane j of its second in crossing base + i * (lanes of the second) + j.
  void cross_bundles() {
    std::vector<int> base;
    std::vector<int> lengths(finer_.edges.size(), 0);
    for (const auto [first, second] : coarse_.crossings) {
      base.push_back(size_of(result_.crossings));
      for (const DartId lane : lanes_[first]) {
        for (const DartId other : lanes_[second]) add_crossing(lane, other);
      }
    }
    for (const auto [e, f] : result_.crossings) {
      ++lengths[e];
      ++lengths[f];
    }
    result_.along = Lists::with_lengths(lengths);
    for (EdgeId bundle = 0; bundle < lanes_.size(); ++bundle) {
      for (int i = 0; i < lanes_.length(bundle); ++i) list_lane(bundle, i, base);
    }
  }

  void list_lane(EdgeId bundle, int place, const std::vector<int>& base) {
    const DartId lane = lanes_[bundle][place];
    const auto list = result_.along[edge_of(lane)];
    auto out =
        std::copy(in_discs_.begin() + near_tail_[lane].begin, in_discs_.begin() + near_tail_[lane].end, list.begin());
    for (const int crossing : coarse_.along[bundle]) {
      const auto [first, second] = coarse_.crossings[crossing];
      const int width = lanes_.length(second);
      if (first == bundle) {
        for (int j = width - 1; j >= 0; --j) *out++ = base[crossing] + place * width + j;
      } else {
        for (int i = 0; i < lanes_.length(first); ++i) *out++ = base[crossing] + i * width + place;
      }
    }
    const Run last = near_tail_[twin(lane)];
    std::reverse_copy(in_discs_.begin() + last.begin, in_discs_.begin() + last.end, out);
    if (is_backward(lane)) std::ranges::reverse(list);
  }

  const Graph& finer_;
  const Level& level_;
  const Drawing& coarse_;
  Lists lanes_;                 // the bundles, from left to right
  std::vector<int> half_;       // for each dart of the level: 0 for the north
  std::vector<DartId> start_;   // for each cluster, its first dart clockwise from the west
  std::vector<Run> near_tail_;  // for each finer dart, its crossings in the disc of its tail, outwards
  std::vector<int> in_discs_;
  std::vector<Port> ports_;
  std::vector<double> south_costs_;
  std::vector<DartId> rim_;
  std::vector<DartId> trailing_;
  std::vector<int> first_crossing_;
  std::vector<int> earlier_;
  Drawing result_;
};

}  // namespace

Drawing unfold(const Graph& finer, const Level& level, const Drawing& coarse) {
  return Unfolding(finer, level, coarse).finish();
}

}  // namespace uncross
