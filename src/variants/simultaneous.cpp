#include "variants/simultaneous.hpp"

#include <deque>
#include <memory>

#include "base/size.hpp"
#include "graph/planarity.hpp"
#include "heuristic/annealer.hpp"
#include "solve/options.hpp"
#include "variants/blockwise.hpp"
#include "variants/odd_pairs.hpp"
#include "variants/schedule.hpp"

namespace uncross {
namespace {

std::vector<std::uint64_t> members_in(const Subgraph& block, Members members) {
  std::vector<std::uint64_t> result;
  for (const EdgeId e : block.edge_in_parent) result.push_back(members[e]);
  return result;
}

class SimultaneousPart : public Part {
 public:
  SimultaneousPart(Subgraph block, Members members, const Options& options)
      : block_(std::move(block)),
        members_(members_in(block_, members)),
        seed_(mix(options.seed)),
        incumbent_(block_.graph, members_),
        annealers_(thread_count(options)) {
    raise_to(std::ssize(non_planar_graphs()));
  }

  void anneal(int thread, std::int64_t work, const Stop& stop) override {
    auto& annealer = annealers_[thread];
    if (!annealer) annealer = std::make_unique<Annealer>(block_.graph, incumbent_, seed_ + thread);
    annealer->work_alone();
    annealer->run(work, stop);
  }

  void prove(const Allowance& allowance) override {
    const std::vector<Graph> graphs = non_planar_graphs();
    Cost sum = 0;
    for (int i = 0; i < size_of(graphs); ++i) {
      Options options = allowance.plain_options();
      options.time_limit /= size_of(graphs) - i;
      sum += std::max<Cost>(solve(graphs[i], options).lower_bound, 1);
      raise_to(sum);
    }
    if (!OddPairs::is_small_enough(block_.graph)) return;
    OddPairs search(block_.graph, members_, allowance);
    while (lower_bound() < std::min(upper_bound(), allowance.enough) && search.proves(lower_bound() + 1))
      raise_to(lower_bound() + 1);
    nodes_ += search.nodes();
  }

  [[nodiscard]] int edges() const override { return block_.graph.edge_count(); }
  [[nodiscard]] Cost upper_bound() const override { return incumbent_.cost(); }

  // Returns the number of crossings, free ones included.
  int lift(int first_crossing, std::vector<std::vector<int>>& along) {
    const Drawing drawing = incumbent_.take().value();
    for (EdgeId e = 0; e < edges(); ++e) {
      for (const int crossing : drawing.along[e]) along[block_.edge_in_parent[e]].push_back(first_crossing + crossing);
    }
    return size_of(drawing.crossings);
  }

 private:
  [[nodiscard]] std::vector<Graph> non_planar_graphs() const {
    std::vector<Graph> graphs;
    for (int i = 0; i < kMaxSimultaneousGraphs; ++i) {
      Graph graph{.vertices = block_.graph.vertices};
      for (EdgeId e = 0; e < size_of(members_); ++e) {
        if ((members_[e] >> i & 1) != 0) graph.edges.push_back(block_.graph.edges[e]);
      }
      if (!graph.edges.empty() && !is_planar(graph)) graphs.push_back(std::move(graph));
    }
    return graphs;
  }

  Subgraph block_;
  std::vector<std::uint64_t> members_;
  std::uint64_t seed_;
  Incumbent incumbent_;
  std::vector<std::unique_ptr<Annealer>> annealers_;
};

}  // namespace

VariantResult solve_simultaneous(const Graph& graph, Members members, const Options& options, const Stop& stop) {
  std::deque<SimultaneousPart> parts;
  std::vector<Part*> pointers;
  for (Subgraph& block : non_planar_blocks(graph))
    pointers.push_back(&parts.emplace_back(std::move(block), members, options));
  VariantResult answer = unsplit(graph);
  answer.result = run_parts(pointers, options, stop);
  if (answer.result.upper_bound == kInfinite) {
    draw_plainly(options, stop, answer);
    return answer;
  }
  std::vector<std::vector<int>> along(graph.edges.size());
  int crossings = 0;
  for (SimultaneousPart& part : parts) crossings += part.lift(crossings, along);
  answer.result.drawing = drawing_with(graph, along);
  return answer;
}

}  // namespace uncross
