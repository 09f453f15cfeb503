// Improves the best drawing of a large graph, in windows that any number of threads redraw at once.
#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "graph/incumbent.hpp"
#include "solver/upper/large/redrawing.hpp"

namespace uncross {

// Which size of window and which heat pay depends on the graph, so each pair gets work by what it has lately gained.
class Polisher {
 public:
  // `graph` is 2-connected. It and `incumbent` outlive the polisher.
  Polisher(const Graph& graph, Incumbent& incumbent, int threads, std::uint64_t seed);

  // Goes on for about `work`. Returns the work done, which is 0 if no window is to be had.
  std::int64_t run(int thread, std::int64_t work, const Stop& stop);
  // Ends all windows where they are, and offers the result. For when no thread runs.
  void finish();

 private:
  struct Draft {
    Quilt quilt;
    double cost = 0;
    int arcs_out = 0;  // in windows
    std::int64_t work_since_offer = 0;
  };
  struct Style {
    int arcs = 0;
    double heat = 0;
    double share = 0;  // its work so far, each part divided by its weight at the time
    double gain = 0;   // these two fade
    double work = 0;
  };
  struct Hand {
    Rng rng{0};
    std::shared_ptr<Draft> draft;
    std::optional<Redrawing> redrawing;
    int style = 0;
  };

  bool take_window(Hand& hand);
  void return_window(Hand& hand);
  void reward(Style& style, double gain, double work);
  void offer();

  const Graph& graph_;
  Incumbent& incumbent_;
  std::vector<Hand> hands_;  // one for each thread
  std::mutex mutex_;         // for all below
  std::shared_ptr<Draft> draft_;
  std::vector<Style> styles_;
  double work_ = 0;
};

}  // namespace uncross
