#include "jobs/batch/block_counter.hpp"

#include <fmt/core.h>

#include "base/rng.hpp"
#include "jobs/answering.hpp"

namespace uncross {

bool BlockCounter::take(NamedInput input, std::uint64_t hash) {
  digest_ = mix(digest_ + hash + 1);
  inputs_.push_back(std::move(input));
  return std::ssize(inputs_) < header_.block || end_block();
}

bool BlockCounter::end_block() {
  const std::int64_t index = block_++;
  const std::string fingerprint = fmt::format("{:016x}", std::exchange(digest_, 0));
  const auto inputs = std::make_shared<std::vector<NamedInput>>(std::exchange(inputs_, {}));
  if (inputs->empty() || index % header_.shards != header_.shard - 1) return true;
  if (const auto done = file_.earlier().records.find(index); done != file_.earlier().records.end()) {
    if (done->second.fingerprint != fingerprint)
      mismatch_ = fmt::format(
          "the graphs from {} to {} are not those in the result file; give the same graphs, or another file",
          inputs->front().name, inputs->back().name);
    observer_.advance(static_cast<int>(inputs->size()), true);
    return mismatch_.empty();
  }
  return workers_.add([this, index, fingerprint, inputs] {
    Tally tally;
    for (NamedInput& input : *inputs) {
      if (!interrupted_) tally.add(solve(std::move(input)));
    }
    if (interrupted_) return;
    file_.add_block(index, fingerprint, std::move(tally));
    observer_.advance(static_cast<int>(inputs->size()), false);
  });
}

Tally BlockCounter::solve(NamedInput input) {
  const Record failed{.name = input.name, .status = "error"};
  const std::string place = input.place;
  Options options = request_.solve;
  options.interrupt = &interrupted_;
  options.on_progress = [&](const Progress&) { observer_.advance(0, false); };
  try {
    const Answer answer = answer_to(question_about(std::move(input), request_), std::move(options));
    Tally tally = tally_of(record_of(answer));
    if (!tally.highest.empty() && tally.highest[0].upper_bound < highest_) tally.highest.clear();
    if (!tally.highest.empty()) highest_ = tally.highest[0].upper_bound;
    for (std::vector<ListedGraph>* const list : {&tally.highest, &tally.open}) {
      for (ListedGraph& graph : *list) graph.graph6 = graph6_for_lists(answer.question.instance.graph);
    }
    return tally;
  } catch (const std::bad_alloc&) {
    observer_.say(place + ": out of memory");
  } catch (const std::exception& error) {
    observer_.say(place + ": " + error.what());
  }
  return tally_of(failed);
}

}  // namespace uncross
