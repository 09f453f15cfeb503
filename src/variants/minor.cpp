#include "variants/minor.hpp"

#include <deque>
#include <memory>

#include "heuristic/minor/tree_annealer.hpp"
#include "solve/options.hpp"
#include "variants/blockwise.hpp"
#include "variants/chains.hpp"
#include "variants/expansion_search.hpp"
#include "variants/minor_bound.hpp"
#include "variants/schedule.hpp"

namespace uncross {
namespace {

class MinorPart : public Part {
 public:
  MinorPart(const Subgraph& block, const std::vector<bool>& splittable, const Options& options)
      : chains_(block), seed_(mix(options.seed)), annealers_(thread_count(options)) {
    for (VertexId v = 0; v < chains_.graph().vertices; ++v)
      splittable_.push_back(splittable[chains_.vertex_in_input(v)]);
    raise_to(std::max({Cost{1}, minor_counting_bound(block.graph), minor_counting_bound(chains_.graph())}));
  }

  void anneal(int thread, std::int64_t work, const Stop& stop) override {
    auto& annealer = annealers_[thread];
    if (!annealer) annealer = std::make_unique<TreeAnnealer>(chains_.graph(), splittable_, best_, seed_ + thread);
    annealer->run(work, stop);
  }

  void prove(const Allowance& allowance) override {
    constexpr int kMostSearchedEdges = 200;  // each case in the recursion holds a copy of the graph
    ExpansionSearch search(chains_.graph(), splittable_, best_, allowance);
    raise_to(search.choose_start());
    while (edges() <= kMostSearchedEdges && lower_bound() < std::min(upper_bound(), allowance.enough) &&
           search.proves(lower_bound() + 1))
      raise_to(lower_bound() + 1);
    nodes_ += search.nodes();
  }

  [[nodiscard]] int edges() const override { return chains_.graph().edge_count(); }
  [[nodiscard]] Cost upper_bound() const override { return best_.cost(); }

  void lift(int first_crossing, Expansion& whole, std::vector<std::vector<int>>& along) const {
    chains_.lift(best_.get(), first_crossing, whole, along);
  }

 private:
  Chains chains_;
  std::vector<bool> splittable_;
  std::uint64_t seed_;
  BestExpansion best_;
  std::vector<std::unique_ptr<TreeAnnealer>> annealers_;
};

}  // namespace

VariantResult solve_minor(const Graph& graph, const std::vector<bool>& splittable, const Options& options,
                          const Stop& stop) {
  std::deque<MinorPart> parts;
  std::vector<Part*> pointers;
  for (const Subgraph& block : non_planar_blocks(graph))
    pointers.push_back(&parts.emplace_back(block, splittable, options));
  VariantResult answer = unsplit(graph);
  answer.result = run_parts(pointers, options, stop);
  if (answer.result.upper_bound == kInfinite) {
    draw_plainly(options, stop, answer);
    return answer;
  }
  Expansion whole{std::move(answer.drawn), std::move(answer.origin)};
  std::vector<std::vector<int>> along(graph.edges.size());
  int crossings = 0;
  for (const MinorPart& part : parts) {
    part.lift(crossings, whole, along);
    crossings += static_cast<int>(part.upper_bound());
  }
  answer.result.drawing = drawing_with(whole.graph, along);
  answer.drawn = std::move(whole.graph);
  answer.origin = std::move(whole.origin);
  return answer;
}

}  // namespace uncross
