#include "solver/schedule/variant_crews.hpp"

#include "solver/lower/minor/expansion_search.hpp"
#include "solver/lower/minor/minor_bound.hpp"
#include "solver/lower/minor/program/program_prover.hpp"
#include "solver/lower/simultaneous/each_graph.hpp"
#include "solver/lower/simultaneous/odd_pairs.hpp"
#include "solver/reduce/reduction.hpp"
#include "solver/schedule/resources.hpp"
#include "solver/upper/annealer.hpp"
#include "solver/upper/annealing_drawer.hpp"
#include "solver/upper/minor/tree_annealer.hpp"

namespace uncross {

Cost quick_drawing_cost(const Graph& graph, Cost floor, std::uint64_t seed, const Stop& stop) {
  constexpr std::int64_t kWorkPerEdge = 170;
  Cost sum = 0;
  for (const Core& core : reduce(graph).cores) {
    Incumbent incumbent(core.graph);
    Annealer annealer(core.graph, incumbent, seed);
    const std::int64_t work = kWorkPerEdge * core.graph.edge_count();
    while (annealer.work() < work && incumbent.cost() > floor - sum && !stop.reached()) annealer.run(1, stop);
    sum = saturating_sum(sum, incumbent.cost());
    if (sum == kInfinite) break;
  }
  return sum;
}

void add_minor_crew(Part& part, const Subdivision& block, const Subdivision& shrunk,
                    const std::vector<bool>& splittable, BestExpansion& best, const VariantSetup& setup) {
  const Options& options = setup.options;
  part.add<AnnealingDrawer<TreeAnnealer, BestExpansion>>(shrunk.graph, best, thread_count(options), options.seed,
                                                         splittable);
  if (options.method == Method::kMinorIlp) {  // a second opinion, so it takes over no bound but that of planarity
    part.add<QuickProver>([](const Slice&) { return 1; });
    part.add<ProgramProver>(shrunk.graph, splittable, best, options.seed);
    return;
  }
  part.add<MinorCounter>(block, shrunk, setup.proof);
  if (setup.plain)
    part.add<ExpansionSearch>(shrunk, splittable, best, setup.proof, setup.plain, quick_drawing_cost, options.seed);
}

void add_simultaneous_crew(Part& part, const Subdivision& block, Incumbent& incumbent, const VariantSetup& setup) {
  const Members members = incumbent.members();
  part.add<AnnealingDrawer<Annealer, Incumbent>>(block.graph, incumbent, thread_count(setup.options),
                                                 setup.options.seed);
  part.add<EachGraphProver>(block, members, setup.proof, PlainSolver());
  if (!setup.plain) return;
  part.add<EachGraphProver>(block, members, setup.proof, setup.plain);
  if (OddPairs::is_small_enough(block.graph)) part.add<OddPairs>(block, members, setup.proof);
}

}  // namespace uncross
