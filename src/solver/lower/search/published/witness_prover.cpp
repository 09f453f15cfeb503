#include "solver/lower/search/published/witness_prover.hpp"

#include "solver/lower/search/published/witness_file.hpp"

namespace uncross::published {

WitnessProver::WitnessProver(const Graph& graph, Settings settings, Search::Setup setup)
    : graph_(graph), settings_(settings), setup_(std::move(setup)), expanded_(graph.edges.size(), false) {
  settings_.fixes_columns = setup_.use_kleitman = setup_.scaled = false;
  tally_ = ended_ = {.lower_bound = trivial_bound(graph)};
  is_over_ = graph.edge_count() > kMaxExactEdges;
}

void WitnessProver::prove(Slice& slice) {
  if (!search_) {
    witness_ = std::make_unique<Witness>(expanded_);
    settings_.witness = witness_.get();
    search_.emplace(graph_, incumbent_.emplace(graph_), formulation(settings_), setup_);
  }
  slice.on_each_thread([&](int thread) {
    search_->run(thread, [&](std::int64_t work, const Node* node) { return slice.go_on(thread, work, node); });
  });
  raise_to(search_->lower_bound());
  tally_.nodes = ended_.nodes + search_->nodes();
  tally_.variables = std::max(ended_.variables, search_->variables());
  if (search_->lower_bound() >= std::min(setup_.enough, incumbent_->cost()) || search_->has_given_up()) release();
}

void WitnessProver::release() {
  if (!search_) return;
  const std::optional<EdgeId> wanted = witness_->wanted();
  if (wanted) expanded_[*wanted] = true;
  is_over_ = !wanted;
  has_given_up_ = search_->has_given_up() && !wanted;
  search_.reset();
  tally_.lower_bound = std::max(ended_.lower_bound, claim_of(*witness_));
  if (tally_.lower_bound > ended_.lower_bound) best_ = std::move(witness_);
  ended_ = tally_;
}

}  // namespace uncross::published
