#include "solver/schedule/errands.hpp"

#include <deque>
#include <utility>

#include "solver/lower/search/parity/formulation.hpp"
#include "solver/reduce/reduction.hpp"

namespace uncross {
namespace {

class CoresErrand : public Errand {
 public:
  CoresErrand(const Graph& graph, CoreSetup setup, bool writes_proof, const Stop& stop)
      : proof_(writes_proof ? &stream_ : nullptr), reduction_(reduce(graph)), setup_(std::move(setup)) {
    constexpr std::int64_t kWorkToStartAnEdge = 800;
    setup_.library = &no_library_;
    proof_.input(graph, {});
    for (const Core& core : reduction_.cores) {
      const int number = proof_.piece(
          0, core.graph, core.vertex_in_input, [&](EdgeId e) -> const auto& { return core.bundles[e].flow; });
      CorePart& part = parts_.emplace_back(core.graph, proof_, number, setup_);
      part.start(stop);
      part.call(Demand::kQuickCall, stop);
      uncounted_ += kWorkToStartAnEdge * part.edges();
    }
  }

  std::int64_t run(std::int64_t work, const Stop& stop) override {
    std::int64_t done = std::exchange(uncounted_, 0);
    for (CorePart& part : parts_) {
      while (!part.is_solved() && done < work && !stop.reached()) {
        const bool is_first = part.slices() == 0;
        const std::int64_t step = part.advance(is_first ? kFirstSlice : work, !is_first, stop);
        done += step > 0 ? step : work;  // lemmas do not count theirs
      }
    }
    return done + 1;
  }

  [[nodiscard]] Cost lower_bound() const override { return total(&Part::lower_bound); }
  [[nodiscard]] Cost upper_bound() const override { return total(&Part::upper_bound); }

  [[nodiscard]] Theorems theorems() const override {
    Theorems all;
    for (const CorePart& part : parts_) add_theorems(all, part.theorems());
    return all;
  }

  std::string finish() override {
    for (CorePart& part : parts_) part.conclude();
    proof_.claim(lower_bound(), kInfinite);
    return stream_.take_frames();
  }

 private:
  [[nodiscard]] Cost total(Cost (Part::*bound)() const) const {
    Cost sum = 0;
    for (const CorePart& part : parts_) sum = saturating_sum(sum, (part.*bound)());
    return sum;
  }

  ProofStream stream_;
  Statements proof_;
  Reduction reduction_;
  LemmaLibrary no_library_{""};
  CoreSetup setup_;
  std::deque<CorePart> parts_;
  std::int64_t uncounted_ = 0;
};

}  // namespace

OpenErrand errand_opener(bool writes_proof, int threads, std::uint64_t seed, bool no_theorems) {
  return [=](const Graph& graph, const Stop& stop) {
    constexpr std::size_t kPoolBytes = std::size_t{8} << 20;
    const CoreSetup setup{.formulate = parity_formulation(),
                          .search = {.threads = threads, .seed = seed, .pool_bytes = kPoolBytes},
                          .has_packing = false,
                          .no_theorems = no_theorems};
    return std::make_unique<CoresErrand>(graph, setup, writes_proof, stop);
  };
}

std::vector<EdgeId> essential_edges(const Graph& graph) {
  std::vector<EdgeId> edges;
  for (const Core& core : reduce(graph).cores) {
    for (const Bundle& bundle : core.bundles) {
      for (const Flow& flow : bundle.flow) edges.push_back(edge_of(flow.dart));
    }
  }
  return edges;
}

}  // namespace uncross
