// The drawer that falls back on a book drawing.
#pragma once

#include <algorithm>
#include <optional>

#include "base/pace.hpp"
#include "graph/basics.hpp"
#include "graph/incumbent.hpp"
#include "solver/upper/book_drawing.hpp"
#include "solver/upper/drawer.hpp"

namespace uncross {

class BookDrawer : public Drawer {
 public:
  // Both outlive the drawer.
  BookDrawer(const Graph& graph, Incumbent& incumbent) : graph_(graph), incumbent_(incumbent) {}

  // The others get half the time at least: if they finish, their drawing is far better and needs no long listing.
  double reserve(const Stop& stop) override {
    count_ = book_.emplace(graph_).crossing_count();
    counted_cost_ = is_unweighted(graph_) ? count_ : book_->cost();
    return can_list(stop) ? std::min(pace::to_list(count_), stop.left() / 2) : 0;
  }

  void start(const Stop& stop) override {
    if (book_ && counted_cost_ < incumbent_.cost() && can_list(stop)) incumbent_.offer(book_->drawing());
    book_.reset();
  }

  void release() override { book_.reset(); }
  [[nodiscard]] Cost upper_bound() const override { return counted_cost_; }
  [[nodiscard]] std::int64_t crossings() const override { return 0; }

 private:
  [[nodiscard]] bool can_list(const Stop& stop) const {
    return count_ <= kMostListedCrossings && pace::to_list(count_) <= stop.left() + pace::kGrace;
  }

  const Graph& graph_;
  Incumbent& incumbent_;
  std::optional<BookDrawing> book_;
  std::int64_t count_ = 0;
  Cost counted_cost_ = kInfinite;
};

}  // namespace uncross
