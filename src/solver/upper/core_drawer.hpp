// The drawer of a core: an annealer for a small one, and multilevel descents and the polisher for a larger one.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <vector>

#include "solver/upper/annealer.hpp"
#include "solver/upper/annealing_drawer.hpp"

namespace uncross {

class Descent;
class Polisher;

class CoreDrawer : public Drawer {
 public:
  // `graph` is simple and 2-connected. It and `incumbent` outlive the drawer.
  CoreDrawer(const Graph& graph, Incumbent& incumbent, int threads, std::uint64_t seed);
  ~CoreDrawer() override;

  void start(const Stop& stop) override;
  std::int64_t improve(int thread, std::int64_t work, const Guide* guide, const Stop& stop) override;
  void work_alone() override;
  void release() override;
  [[nodiscard]] Cost upper_bound() const override { return incumbent_.cost(); }
  [[nodiscard]] std::int64_t crossings() const override { return incumbent_.crossing_count(); }

 private:
  enum Way : std::uint8_t { kAnneal, kDescend, kPolish };
  struct Hand {
    std::unique_ptr<Descent> descent;
    int descents = 0;
    std::array<double, 3> turn{};  // for each way, its work divided by its share
  };

  [[nodiscard]] std::array<double, 3> shares(int thread) const;
  std::int64_t descend(int thread, std::int64_t work, const Stop& stop);
  Polisher& polisher();

  const Graph& graph_;
  Incumbent& incumbent_;
  std::uint64_t seed_;
  AnnealingDrawer<Annealer, Incumbent> annealers_;
  std::vector<Hand> hands_;  // one for each thread, or none for a small core
  std::mutex polisher_mutex_;
  std::unique_ptr<Polisher> polisher_;
  bool is_alone_ = false;
  std::atomic<int> calls_open_ = 0;  // stays above 0 after an exception, when the polisher cannot be trusted
};

}  // namespace uncross
