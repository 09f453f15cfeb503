#include "picture/render/labels.hpp"

#include <algorithm>
#include <functional>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "base/size.hpp"
#include "base/text.hpp"

namespace uncross {
namespace {

double width_in_ems(std::string_view text) {
  constexpr char32_t kFirstWide = 0x2E80;
  double width = 0;
  while (!text.empty()) {
    const char32_t c = take_character(text);
    const auto is_in = [&](std::u32string_view set) { return set.find(c) != std::u32string_view::npos; };
    if (c >= kFirstWide || is_in(U"mwMW@%")) {
      width += 0.95;
    } else if (is_in(U"ijltfrI .,:;!|'()[]-/")) {
      width += 0.31;
    } else {
      width += c >= 'A' && c <= 'Z' ? 0.7 : 0.56;
    }
  }
  return width;
}

// How much ink lies in each small square of the page. Lines are only recorded around the areas that are watched.
class InkMap {
 public:
  void watch(const Box& box) {
    each_cell(box.grown(kTile), kTile, [&](std::uint64_t tile) { watched_.insert(tile); });
  }
  void add(const Box& box, int amount) {
    each_cell(box, kCell, [&](std::uint64_t cell) { ink_[cell] += amount; });
  }
  void add_line(Point from, Point to) {
    const int steps = std::min(static_cast<int>(norm(to - from) / kCell), 1000) + 1;
    const auto steps_in_tile = static_cast<int>(steps * kTile / std::max(norm(to - from), kTile));
    for (int step = 0; step < steps; ++step) {
      const Box dot = Box().add(between(from, to, static_cast<double>(step) / steps));
      each_cell(dot, kTile, [&](std::uint64_t tile) {
        if (watched_.contains(tile)) return add(dot, 1);
        step += steps_in_tile;
      });
    }
  }
  [[nodiscard]] int within(const Box& box) const {
    int sum = 0;
    each_cell(box, kCell, [&](std::uint64_t cell) {
      if (const auto found = ink_.find(cell); found != ink_.end()) sum += found->second;
    });
    return sum;
  }

 private:
  static constexpr double kCell = 2.5;
  static constexpr double kTile = 50;

  template <class Visit>
  static void each_cell(const Box& box, double side, Visit visit) {
    const auto index = [&](double length) { return static_cast<std::int64_t>(std::floor(length / side)); };
    for (std::int64_t x = index(box.low.x); x <= index(box.high.x); ++x) {
      for (std::int64_t y = index(box.low.y); y <= index(box.high.y); ++y)
        visit(static_cast<std::uint64_t>(x * (1LL << 32) + y));
    }
  }

  std::unordered_map<std::uint64_t, int> ink_;
  std::unordered_set<std::uint64_t> watched_;  // tiles
};

constexpr int kInkOfText = 4;

// Each label is still at its vertex.
InkMap ink_near(const std::vector<Label>& labels, const Geometry& geometry, const std::function<bool()>& has_time) {
  constexpr double kReach = 20;  // of a label beyond its own width: a dot, a gap and a margin
  InkMap ink;
  for (const Label& label : labels) ink.watch(box_of(label).grown(box_of(label).size().x + kReach));
  for (EdgeId e = 0; e < size_of(geometry.curves) && has_time(); ++e) {
    Point from = geometry.curves[e].front();
    for (const Point bend : geometry.bends[e]) ink.add_line(std::exchange(from, bend), bend);
    ink.add_line(from, geometry.curves[e].back());
  }
  for (VertexId v = 0; v < size_of(geometry.radii); ++v)
    ink.add(Box().add(geometry.positions[v]).grown(geometry.radii[v] / 2), 2 * kInkOfText);
  return ink;
}

void place_beside(Label& label, Point vertex, double radius, const InkMap& ink) {
  constexpr int kDirections = 24;
  const Point half = 0.5 * box_of(label).size();
  double least = kFar;
  Point best;
  for (const double gap : {2.5, 6.0}) {
    for (int i = 0; i < kDirections; ++i) {
      // Above comes first. The box slides round the vertex, touching its circle.
      const Point way = heading(2 * kPi * i / kDirections - kPi / 2);
      label.centre = vertex + (radius + gap) * way +
                     Point{half.x * std::clamp(1.5 * way.x, -1.0, 1.0), half.y * std::clamp(1.5 * way.y, -1.0, 1.0)};
      const Box box{label.centre - half, label.centre + half};
      const double cost = ink.within(box) + 0.3 * ink.within(box.grown(3)) + 0.5 * gap;
      if (cost < least) {
        least = cost;
        best = label.centre;
      }
    }
  }
  label.centre = best;
}

}  // namespace

std::string shortened(std::string_view name) {
  constexpr int kLongest = 40;
  std::string_view rest = name;
  for (int count = 0; count < kLongest && !rest.empty(); ++count) take_character(rest);
  return printable(name.substr(0, name.size() - rest.size())) + (rest.empty() ? "" : "…");
}

Box box_of(const Label& label) {
  const Point half{label.size * width_in_ems(label.text) / 2, 0.45 * label.size};
  return {label.centre - half, label.centre + half};
}

LabelPlan plan_labels(const std::vector<std::string>& texts) {
  constexpr double kWidestInside = 19;
  constexpr double kLeastScale = 34;
  double widest = 0;
  double sum = 0;
  int count = 0;
  for (const std::string& text : texts) {
    const double width = kFontSize * width_in_ems(text);
    widest = std::max(widest, width);
    sum += width;
    count += text.empty() ? 0 : 1;
  }
  if (count == 0) return {std::nullopt, 0.8 * kLeastScale};
  if (widest <= kWidestInside) return {std::max(7.5, widest / 2 + 2.5), kLeastScale};
  return {std::nullopt, std::min(kLeastScale + 0.6 * sum / count, 100.0)};
}

std::vector<Label> place_labels(const std::vector<std::string>& texts, const LabelPlan& plan, const Geometry& geometry,
                                const Stop& stop) {
  std::vector<Label> labels;
  std::vector<VertexId> owners;
  for (VertexId v = 0; v < size_of(texts); ++v) {
    if (texts[v].empty()) continue;
    const double size = plan.radius_around ? kFontSize * geometry.radii[v] / *plan.radius_around : kFontSize;
    labels.push_back({texts[v], geometry.positions[v], size, !plan.radius_around});
    owners.push_back(v);
  }
  if (plan.radius_around || labels.empty()) return labels;
  // Out of time, a label goes above its vertex. A few are placed well in any case.
  constexpr int kFew = 500;
  const auto has_time = [&] { return size_of(labels) <= kFew || !stop.reached(); };
  InkMap ink = has_time() ? ink_near(labels, geometry, has_time) : InkMap();
  for (int i = 0; i < size_of(labels); ++i) labels[i].centre.y -= geometry.radii[owners[i]] + 2.5 + 0.45 * kFontSize;
  for (const bool is_placed : {false, true}) {  // the second time, each sees all the others
    for (int i = 0; i < size_of(labels) && has_time(); ++i) {
      if (is_placed) ink.add(box_of(labels[i]), -kInkOfText);
      place_beside(labels[i], geometry.positions[owners[i]], geometry.radii[owners[i]], ink);
      ink.add(box_of(labels[i]), kInkOfText);
    }
  }
  return labels;
}

}  // namespace uncross
