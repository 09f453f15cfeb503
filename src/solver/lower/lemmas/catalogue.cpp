#include "solver/lower/lemmas/catalogue.hpp"

#include <algorithm>
#include <numeric>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "graph/blocks.hpp"
#include "graph/planarity.hpp"
#include "solver/lower/counting/euler.hpp"
#include "solver/lower/lemmas/guests.hpp"

namespace uncross {
namespace {

constexpr double kLeastDensity = 2.2;     // edges per vertex
constexpr double kMostSubsets = 1 << 18;  // of the vertices, with twins taken as equal
constexpr int kMostLemmas = 800;
constexpr int kMostLemmaEdges = 100'000;  // in all that one graph brings
constexpr int kMostClusters = 100;

bool is_own_core(const Graph& graph) {
  const Lists darts = darts_by_tail(graph);
  for (VertexId v = 0; v < graph.vertices; ++v) {
    if (darts.length(v) < 3) return false;
  }
  return blocks_of(graph).size() == 1;
}

bool may_have_few_subgraphs(const Graph& graph) {
  if (graph.edge_count() < kLeastDensity * graph.vertices) return false;
  double subsets = 1;
  for (const std::vector<VertexId>& twins : twin_classes(graph)) subsets *= size_of(twins) + 1;
  return subsets <= kMostSubsets;
}

}  // namespace

// Gives `copy` its lemma, which may be a new one. False if it is planar, and so has none.
bool Catalogue::adopt(Copy& copy, const Graph& host) {
  constexpr std::int64_t kWorkPerEdge = 30;
  const Graph graph = graph_of(copy, host);
  work_ += kWorkPerEdge * graph.edge_count();
  if (is_planar(graph)) return false;
  CanonicalForm form = canonical_form(graph);
  for (VertexId& v : form.order) v = copy.vertices[v];
  copy.vertices = std::move(form.order);
  const auto [entry, is_new] = index_of_.try_emplace(form.graph, size());
  copy.lemma = entry->second;
  if (!is_new) return true;
  Lemma& lemma = lemmas_.emplace_back(Lemma{.graph = std::move(form.graph)});
  lemma.is_own_core = is_own_core(lemma.graph);
  if (lemma.is_own_core) lemma.citation = citation_for(lemma.graph);
  return true;
}

void Catalogue::find_guests(int lemma) {
  constexpr int kTries = 2;
  const Graph& graph = lemmas_[lemma].graph;
  const std::optional<Citation>& citation = lemmas_[lemma].citation;
  if (citation && citation->is_beyond_search && !setup_.no_theorems) return;
  std::vector<Copy> guests = deletions(graph);
  if (!setup_.is_induced_only && !citation && lemmas_[lemma].is_own_core) {
    for (Copy& copy : clusters_in(graph, kTries, rng_)) {
      // Those on fewer vertices are found in the deletions.
      if (size_of(copy.vertices) == graph.vertices) guests.push_back(std::move(copy));
    }
    for (Copy& copy : completions(graph, rng_)) guests.push_back(std::move(copy));
  }
  for (Copy& copy : guests) {
    if (adopt(copy, graph)) lemmas_[lemma].guests.push_back(std::move(copy));
  }
}

// Finds the guests of the last lemma, and theirs, and so on. Takes all that back if they are too many.
void Catalogue::expand_from(int first, const Stop& stop) {
  int edges = 0;
  for (int next = first; next < size(); ++next) {
    find_guests(next);
    edges += lemmas_[next].graph.edge_count();
    if (size() <= kMostLemmas && edges <= kMostLemmaEdges && !stop.reached()) continue;
    for (; size() > first + 1; lemmas_.pop_back()) index_of_.erase(lemmas_.back().graph);
    lemmas_.back().guests.clear();
    return;
  }
}

void Catalogue::add_clusters(const Stop& stop) {
  constexpr int kTries = 3;
  constexpr int kStartsForHubs = 4;
  std::vector<Copy> clusters = clusters_in(core_, kTries, rng_);
  std::ranges::stable_sort(clusters, std::greater(), [](const Copy& copy) { return copy.paths.size(); });
  clusters.resize(std::min(size_of(clusters), kMostClusters));
  std::vector<Copy> guests = completions(core_, rng_);
  if (!has_all_subgraphs_) {
    for (Copy& copy : subdivisions_in(core_, rng_)) guests.push_back(std::move(copy));
  }
  for (const Copy& cluster : clusters) {
    guests.push_back(cluster);
    const bool leaves_room = !has_all_subgraphs_ || 2 * size_of(cluster.vertices) <= core_.vertices;
    for (int i = 0; i < kStartsForHubs && leaves_room && !stop.reached(); ++i) {
      for (Copy& copy : with_hubs(core_, cluster, rng_)) guests.push_back(std::move(copy));
      work_ += 10 * core_.edge_count();
    }
  }
  for (Copy& copy : guests) {
    const int known = size();
    if (stop.reached() || !adopt(copy, core_)) continue;
    guests_of_core_.push_back(std::move(copy));
    if (size() > known) expand_from(known, stop);
  }
}

std::int64_t Catalogue::fill(const Stop& stop) {
  if (is_filled()) return 0;
  Copy whole{.vertices = Permutation(core_.vertices)};
  std::iota(whole.vertices.begin(), whole.vertices.end(), 0);
  adopt(whole, core_);
  if (may_have_few_subgraphs(core_)) expand_from(0, stop);
  has_all_subgraphs_ = !lemmas_[0].guests.empty();
  guests_of_core_ = {whole};
  for (const Copy& copy : lemmas_[0].guests) guests_of_core_.push_back(copy.moved(whole.vertices));
  if (!setup_.is_induced_only && !lemmas_[0].citation) add_clusters(stop);
  sort_lemmas();
  for (int i = 0; i < size(); ++i) {
    const Graph& graph = lemmas_[i].graph;
    Statements none(nullptr);
    if (i > 0) learn(i, {euler_bound(graph, none, 0), {}, [](Statements& proof, int number) { proof.euler(number); }});
    if (!lemmas_[0].is_exact) {
      const LemmaLibrary::Supply supply = library_.supply(graph, lemmas_[i].bound(), proof_, stop);
      learn(i, {supply.bound, {}, {}}, supply.in_proof);
      if (supply.is_exact) mark_exact(i);
    }
    cite(i);
  }
  if (lemmas_[0].is_exact) order_.clear();
  return work_;
}

// Complete graphs come early, as they have a method of their own.
void Catalogue::sort_lemmas() {
  for (int i = is_unweighted(core_) ? 1 : 0; i < size(); ++i) order_.push_back(i);
  std::ranges::stable_sort(order_, {}, [&](int i) {
    const int n = lemmas_[i].graph.vertices;
    const int m = lemmas_[i].graph.edge_count();
    return std::pair(2 * m == n * (n - 1) && !setup_.is_induced_only ? m - n : m, n);
  });
}

void Catalogue::learn(int lemma, Argument argument, int in_proof) {
  Lemma& known = lemmas_[lemma];
  const bool is_purer =
      known.fact && argument.bound == known.bound() && argument.theorems.size() < known.fact->theorems().size();
  if ((argument.bound <= known.bound() && !is_purer) || argument.bound >= kFirstWord) return;  // rows hold 16 bits
  known.fact = std::make_shared<Fact>(known.graph, std::move(argument), in_proof);
  known.learned_at = ++revision_;
  // There are drawings with as many crossings as the theorems say.
  if (known.citation && known.bound() == known.citation->crossings) known.is_exact = true;
}

void Catalogue::cite(int lemma) {
  const std::optional<Citation>& citation = lemmas_[lemma].citation;
  if (!citation || setup_.no_theorems || !(cites_all_ || citation->is_beyond_search)) return;
  const char* const name = citation->theorem;
  learn(lemma, {citation->crossings, {name}, [name](Statements& proof, int number) { proof.theorem(number, name); }});
}

void Catalogue::cite_all() {
  cites_all_ = true;
  for (int i = 0; i < size(); ++i) cite(i);
}

Theorems Catalogue::state(std::vector<Copy>& copies) {
  Theorems theorems;
  for (Copy& copy : copies) {
    Fact& fact = *lemmas_[copy.lemma].fact;
    add_theorems(theorems, fact.theorems());
    add_theorems(stated_theorems_, fact.theorems());
    copy.crossings = static_cast<int>(fact.bound());
    copy.lemma = fact.state(proof_);
  }
  return theorems;
}

}  // namespace uncross
