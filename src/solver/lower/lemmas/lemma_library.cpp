#include "solver/lower/lemmas/lemma_library.hpp"

#include <algorithm>
#include <utility>

#include "base/size.hpp"
#include "graph/basics.hpp"
#include "proof/checker_process.hpp"
#include "proof/reader.hpp"
#include "solver/lower/search/model.hpp"

namespace uncross {
namespace {

bool is_simple(const Graph& graph) {
  const std::vector<EdgeId> first = first_parallels(graph);
  for (EdgeId e = 0; e < graph.edge_count(); ++e) {
    if (first[e] != e || graph.edges[e].u == graph.edges[e].v) return false;
  }
  return !graph.edges.empty();
}

}  // namespace

void LemmaLibrary::scan() {
  std::vector<std::filesystem::path> files;
  std::error_code missing;
  for (const auto& entry : std::filesystem::directory_iterator(folder_, missing)) {
    if (entry.path().extension() == ".proof" && entry.is_regular_file(missing)) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  for (const std::filesystem::path& file : files) {
    try {
      const std::optional<Graph> graph = read_small_graph(file, kMaxExactEdges);
      if (!graph || !is_simple(*graph)) continue;
      CanonicalForm form = canonical_form(*graph);
      entries_.emplace(std::move(form.graph), Entry{file, std::move(form.order)});
    } catch (const std::runtime_error& error) {
      notes_.push_back("the lemma " + file.string() + " was not used: " + error.what());
    }
  }
}

LemmaLibrary::Supply LemmaLibrary::supply(const Graph& canonical, Cost known, Statements& proof, const Stop& stop) {
  if (!folder_.empty() && !std::exchange(scanned_, true)) scan();
  const Entry* best = nullptr;
  Supply supply;
  for (auto [at, end] = entries_.equal_range(canonical); at != end && !supply.is_exact; ++at) {
    Verdict verdict;
    try {
      verdict = run_checker(at->second.file, stop);
    } catch (const Unchecked& failure) {
      verdict.rejection = failure.what();
    }
    // Where a theorem is allowed and needed, it is cited anew.
    if (!verdict.theorems.empty()) verdict.rejection = "it rests on " + describe_theorems(verdict.theorems);
    if (!verdict.rejection.empty()) {
      notes_.push_back("the lemma " + at->second.file.string() + " was not used: " + verdict.rejection);
    } else if (verdict.lower_bound > std::max(known, supply.bound) && verdict.lower_bound < kFirstWord) {
      best = &at->second;
      supply = {verdict.lower_bound, verdict.lower_bound == verdict.upper_bound};
    }
  }
  if (best == nullptr) return supply;
  Permutation images(best->order.size());
  for (VertexId v = 0; v < size_of(images); ++v) images[best->order[v]] = v;
  const Statements::Term term{proof.include(best->file), images};
  supply.in_proof = proof.lemma(canonical);
  proof.sum(supply.in_proof, {&term, 1});
  return supply;
}

}  // namespace uncross
