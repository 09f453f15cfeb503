#include "solver/lower/search/search_prover.hpp"

#include <utility>

namespace uncross {

SearchProver::SearchProver(const Graph& graph, Incumbent& incumbent, Statements& proof, Formulate formulate,
                           Search::Setup setup, int head_start)
    : graph_(graph),
      incumbent_(incumbent),
      proof_(proof),
      formulate_(std::move(formulate)),
      setup_(std::move(setup)),
      head_start_(head_start) {
  setup_.proof = proof.stream();
}

Demand SearchProver::demand() const {
  return formulate_ && !has_given_up_ && graph_.edge_count() <= kMaxExactEdges ? Demand::kSlices : Demand::kNothing;
}

void SearchProver::prove(Slice& slice) {
  constexpr std::int64_t kOpeningWork = 7;  // per edge and crossing
  constexpr std::int64_t kMostOpeningWork = 1'000'000;
  if (const int times = std::exchange(head_start_, 0); times > 0)
    slice.draw(times * std::min(kOpeningWork * graph_.edge_count() * incumbent_.crossing_count(), kMostOpeningWork));
  if (!slice.report()) return;
  ++slices_;
  setup_.enough = slice.enough;
  search().settle_for(slice.enough);
  slice.on_each_thread([&](int thread) {
    search_->run(thread, [&](std::int64_t work, const Node* node) { return slice.go_on(thread, work, node); });
  });
  count();
  has_given_up_ = search_->has_given_up();
  if (has_given_up_) release();
}

Search& SearchProver::search() {
  if (!search_) {
    search_ = std::make_unique<Search>(graph_, incumbent_, formulate_, setup_);
    tally_.nodes = earlier_nodes_ + search_->nodes();
  }
  return *search_;
}

void SearchProver::count() {
  raise_to(search_->lower_bound());
  tally_.nodes = earlier_nodes_ + search_->nodes();
  tally_.variables = std::max(tally_.variables, search_->variables());
  tally_.has_branched = search_->nodes() > 1;
}

void SearchProver::release() {
  if (!search_) return;
  earlier_nodes_ = tally_.nodes;
  search_.reset();
  if (!is_resumed_) proof_.conclude(setup_.graph_in_proof);
}

void SearchProver::restart_with(std::vector<Copy> copies) {
  setup_.copies = std::move(copies);
  ++restarts_;
  release();
}

void SearchProver::resume(std::vector<Copy> copies, Numbers& nodes) {
  setup_.copies = std::move(copies);
  setup_.resumed = &nodes;
  is_resumed_ = true;
  head_start_ = 0;
  search();
  count();
}

}  // namespace uncross
