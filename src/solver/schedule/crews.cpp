#include "solver/schedule/crews.hpp"

#include "solver/lower/averaging/symmetry_prover.hpp"
#include "solver/lower/coset/coset_prover.hpp"
#include "solver/lower/counting/cluster_packer.hpp"
#include "solver/lower/counting/euler.hpp"
#include "solver/lower/counting/packing.hpp"
#include "solver/lower/counting/theorem_prover.hpp"
#include "solver/lower/extension/extension_prover.hpp"
#include "solver/lower/lemmas/counting_prover.hpp"
#include "solver/lower/pieces/pieces_prover.hpp"
#include "solver/lower/routing/routing_prover.hpp"
#include "solver/lower/search/parity/formulation.hpp"
#include "solver/reduce/reduction.hpp"
#include "solver/schedule/errands.hpp"
#include "solver/schedule/resources.hpp"
#include "solver/upper/book_drawer.hpp"
#include "solver/upper/completion.hpp"
#include "solver/upper/core_drawer.hpp"

namespace uncross {
namespace {

// Solves a subgraph that has one core, on this thread.
Cost prove_piece(const Subgraph& subgraph, Statements& proof, int parent, const Stop& stop) {
  Core core = std::move(reduce(subgraph.graph).cores.front());
  for (VertexId& v : core.vertex_in_input) v = subgraph.vertex_in_parent[v];
  for (Bundle& bundle : core.bundles) {
    for (Flow& flow : bundle.flow) flow.dart = subgraph.in_parent(flow.dart);
  }
  const int number = proof.piece(
      parent, core.graph, core.vertex_in_input, [&](EdgeId e) -> const auto& { return core.bundles[e].flow; });
  const CoreSetup setup{.formulate = parity_formulation(), .has_packing = false};
  CorePart part(core.graph, proof, number, setup);
  part.start(stop);
  part.call(Demand::kQuickCall, stop);
  while (!part.is_solved() && !stop.reached()) part.advance(kSlice, false, stop);
  part.conclude();
  return part.lower_bound();
}

}  // namespace

CorePart::CorePart(const Graph& graph, Statements& proof, int graph_in_proof, const CoreSetup& setup)
    : Part(graph.edge_count(), setup.search.threads), graph(graph), incumbent(graph) {
  constexpr int kPublishedHeadStart = 100;
  constexpr int kFewestCitedEdges = 15;  // below K3,5, Euler's bound is as good as the theorems
  add<CoreDrawer>(graph, incumbent, setup.search.threads, setup.search.seed);
  add<BookDrawer>(graph, incumbent);

  const bool is_default = setup.formulate && !setup.is_published;
  if (is_default && CosetProver::takes(graph)) add<CosetProver>(graph, incumbent, proof, graph_in_proof);
  add<QuickProver>([&, graph_in_proof](const Slice&) { return euler_bound(graph, proof, graph_in_proof); });
  const bool may_cite = setup.is_whole_core && !setup.no_theorems && edges() >= kFewestCitedEdges;
  const std::optional<Citation> citation = may_cite ? citation_for(graph) : std::nullopt;
  if (citation) add<TheoremProver>(graph, *citation, proof, graph_in_proof);
  add<QuickProver>([&, graph_in_proof](const Slice& slice) -> Cost {
    const bool search_is_better = setup.is_published || (edges() <= kSmallEdges && upper_bound() != kInfinite);
    if (!setup.has_packing || slice.stop.reached() || (demands(Demand::kSlices) && search_is_better)) return 0;
    return packing_bound(
        graph, [&](const Subgraph& piece) { return prove_piece(piece, proof, graph_in_proof, slice.stop); },
        slice.stop);
  });
  if (may_cite && !citation && edges() > kMaxExactEdges)
    add<ClusterPacker>(graph, proof, graph_in_proof, setup.search.seed);
  if (is_default && ExtensionProver::takes(graph)) add<ExtensionProver>(graph, proof, graph_in_proof);
  Search::Setup search = setup.search;
  search.graph_in_proof = graph_in_proof;
  search_ = &add<SearchProver>(graph, incumbent, proof, setup.formulate, search,
                               setup.is_published ? kPublishedHeadStart : 1);
  const bool has_spares = setup.is_whole_core && setup.formulate;
  if (has_spares) add_spare_provers(proof, graph_in_proof, setup);
  if (search_->demand() != Demand::kSlices) return;
  if (setup.library != nullptr && (is_default || is_unweighted(graph))) add_lemma_provers(proof, graph_in_proof, setup);
  if (has_spares) add<SymmetryProver>(graph, *search_, proof, graph_in_proof, search.seed);
}

void CorePart::add_lemma_provers(Statements& proof, int graph_in_proof, const CoreSetup& setup) {
  Catalogue& catalogue = catalogue_.emplace(graph, *setup.library, proof,
                                            Catalogue::Setup{.is_induced_only = setup.is_published,
                                                             .no_theorems = setup.no_theorems || setup.is_published,
                                                             .seed = setup.search.seed});
  const CountingProver* const counting =
      setup.is_published ? nullptr : &add<CountingProver>(catalogue, proof, graph_in_proof);
  lemmas_ = &add<LemmaProver>(catalogue, *search_, counting, proof, lemma_opener(proof, setup));
}

void CorePart::add_spare_provers(Statements& proof, int graph_in_proof, const CoreSetup& setup) {
  constexpr int kFewestRoutedEdges = 50;
  constexpr int kMostRoutedEdges = 500'000;
  constexpr int kFewestCutEdges = 250;  // a smaller core is better searched whole
  const bool writes = proof.stream() != nullptr;
  const int threads = setup.search.threads;
  const std::uint64_t seed = setup.search.seed;
  if (edges() >= kFewestRoutedEdges && edges() <= kMostRoutedEdges) {
    add<RoutingProver>(graph, incumbent, proof, graph_in_proof, seed,
                       setup.no_theorems ? errand_opener(writes, threads, seed, true) : OpenErrand());
  }
  if (edges() >= kFewestCutEdges) {
    add<PiecesProver>(graph, incumbent, proof,
                      PiecesProver::Setup{graph_in_proof, threads, seed, essential_edges,
                                          errand_opener(writes, 1, seed, setup.no_theorems)});
  }
}

OpenLemma lemma_opener(Statements& proof, CoreSetup setup) {
  setup.library = nullptr;
  setup.is_whole_core = false;
  return [&proof, setup](const Graph& graph, int graph_in_proof, const Stop& stop) {
    auto part = std::make_unique<CorePart>(graph, proof, graph_in_proof, setup);
    part->start(stop);
    part->call(Demand::kQuickCall, stop);
    return part;
  };
}

published::Settings published_settings(const Options& options, const Stop& stop) {
  const bool for_witness = options.method == Method::kSubdivision && !options.proof.empty();
  return {.method = options.method,
          .columns = options.columns.value_or(for_witness ? Columns::kHomogeneous : Columns::kCombinatorial),
          .constraints = options.constraints,
          .stop = stop,
          .complete = complete_heuristically};
}

CoreSetup core_setup(const Options& options, const Stop& stop) {
  CoreSetup setup{.search = {.threads = thread_count(options), .seed = options.seed, .pool_bytes = pool_bytes(1, 0)}};
  setup.no_theorems = options.no_theorems;
  if (options.method == Method::kAuto) setup.formulate = parity_formulation();
  if (is_published(options.method)) {
    setup.formulate = published::formulation(published_settings(options, stop));
    setup.search.use_kleitman = options.constraints.parity;
    setup.is_published = true;
  }
  return setup;
}

}  // namespace uncross
