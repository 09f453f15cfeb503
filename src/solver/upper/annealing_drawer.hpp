// The drawer that runs an Annealer, or a TreeAnnealer, on each thread.
#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

#include "base/pace.hpp"
#include "base/rng.hpp"
#include "solver/upper/drawer.hpp"

namespace uncross {

template <class Kind, class Best>
class AnnealingDrawer : public Drawer {
 public:
  // Each annealer is Kind(graph, best, seed, more...). All of these outlive the drawer.
  template <class... More>
  AnnealingDrawer(const Graph& graph, Best& best, int threads, std::uint64_t seed, const More&... more)
      : graph_(graph),
        best_(best),
        annealers_(threads),
        make_([&, seed](int thread) { return std::make_unique<Kind>(graph, best, mix(seed) + thread, more...); }) {}

  void start(const Stop& stop) override {
    const Stop sooner = stop.earlier_by(pace::kToEmbedAnEdge * graph_.edge_count());
    if (!sooner.reached()) annealer(0).run(0, sooner);
  }

  std::int64_t improve(int thread, std::int64_t work, const Guide* guide, const Stop& stop) override {
    Kind& own = annealer(thread);
    if constexpr (kTakesGuides) {  // a thread without a guide follows the latest of the others
      const std::scoped_lock lock(load_mutex_);
      if (guide != nullptr) guide->measure_load(load_);
      own.guide(load_);
    }
    const std::int64_t before = own.work();
    own.run(work, stop);
    return own.work() - before;
  }

  void work_alone() override { is_alone_ = true; }
  void release() override {
    for (auto& annealer : annealers_) annealer.reset();
  }
  [[nodiscard]] int patience() const override { return kTakesGuides ? 1 : 2; }  // trees have more ways to move
  [[nodiscard]] Cost upper_bound() const override { return best_.cost(); }
  [[nodiscard]] std::int64_t crossings() const override { return best_.crossing_count(); }

 private:
  static constexpr bool kTakesGuides = requires(Kind kind) { kind.work_alone(); };

  Kind& annealer(int thread) {
    if (!annealers_[thread]) annealers_[thread] = make_(thread);
    if constexpr (kTakesGuides) {
      if (is_alone_) annealers_[thread]->work_alone();
    }
    return *annealers_[thread];
  }

  const Graph& graph_;
  const Best& best_;
  std::vector<std::unique_ptr<Kind>> annealers_;
  std::function<std::unique_ptr<Kind>(int)> make_;
  bool is_alone_ = false;
  std::mutex load_mutex_;
  std::vector<float> load_;
};

}  // namespace uncross
