#include "jobs/batch/batch.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/atomic_file.hpp"
#include "base/processor.hpp"
#include "base/rng.hpp"
#include "base/text.hpp"
#include "base/workers.hpp"
#include "jobs/answering.hpp"
#include "jobs/batch/block_counter.hpp"
#include "jobs/batch/inputs.hpp"
#include "jobs/batch/merge.hpp"
#include "jobs/batch/summary.hpp"
#include "jobs/options.hpp"

namespace uncross {
namespace {

constexpr int kEdgesOfASmallGraph = 1000;

BatchHeader header_of(const Request& request) {
  constexpr int kMostShards = 1'000'000;
  const std::string_view shard = request.shard;
  const std::size_t slash = shard.find('/');
  if (slash == std::string_view::npos) throw std::invalid_argument("--shard takes I/N, such as 2/4");
  const int shards = whole_number(shard.substr(slash + 1), "--shard: the count", 1, kMostShards);
  return {stored_options(request), whole_number(shard.substr(0, slash), "--shard: the number", 1, shards), shards,
          request.counts_only ? kGraphsInABlock : 1};
}

void write_reports(const Results& results, const Request& request) {
  for (const auto& [path, make] : {std::pair(request.csv, &csv_of), std::pair(request.plot, &plot_of)}) {
    if (!path.empty()) write_whole_file(path, make(results));
  }
}

void refuse_overwriting(const std::vector<std::string>& kept, const std::vector<std::string>& outputs) {
  for (const std::string& output : outputs) {
    for (const std::string& path : output.empty() ? std::vector<std::string>() : kept) {
      if (std::error_code ignored; output == path || std::filesystem::equivalent(output, path, ignored))
        throw std::invalid_argument(output + " would be overwritten");
    }
  }
}

// A graph is solved again if it was cut short, or lacks a file that is wanted now. `task` is null for bad input.
bool is_complete(const Record& record, const Task* task) {
  const auto is_there = [](const std::filesystem::path& path, bool was_written) {
    std::error_code failure;
    return path.empty() || (was_written && std::filesystem::file_size(path, failure) > 0 && !failure);
  };
  return !record.is_interrupted &&
         (task == nullptr || record.status == "error" ||
          (is_there(task->proof, record.has_proof) && is_there(task->picture, record.has_picture)));
}

class Batch {
 public:
  Batch(Request request, const std::atomic<bool>& interrupted, BatchObserver& observer)
      : each_(std::move(request)),
        header_(header_of(each_)),
        interrupted_(interrupted),
        file_(each_.output, header_),
        answerer_(each_, interrupted_, true),
        observer_(observer),
        blocks_(each_, header_, file_, workers_, observer_, interrupted_),
        workers_(threads_or_cores(std::exchange(each_.solve.threads, 1))) {}

  BatchOutcome run() {
    observer_.expect(count_graphs());
    for (const std::string& argument : each_.inputs) {
      if (goes_on_)
        read_named(argument, each_.reading(&interrupted_),
                   [&](NamedInput input) { return goes_on_ = !interrupted_ && take(std::move(input)); });
    }
    if (goes_on_ && !interrupted_) blocks_.end_block();
    workers_.finish();
    mismatch_ += blocks_.mismatch();
    const Results& earlier = file_.earlier();
    const BatchEnd end{index_, fmt::format("{:016x}", digest_)};
    if (!mismatch_.empty()) throw std::runtime_error(mismatch_);
    if (!interrupted_ && !earlier.records.empty() && earlier.records.rbegin()->first >= header_.lines_for(index_))
      throw std::runtime_error("the result file is from a batch with more graphs");
    answerer_.finish();
    BatchOutcome outcome{file_.finish(interrupted_ ? std::nullopt : std::optional(end)), {}, has_all_files_};
    if (interrupted_)
      outcome.problems.emplace_back("interrupted, so the batch is not finished; the same command resumes it");
    return outcome;
  }

 private:
  [[nodiscard]] std::int64_t count_graphs() const {
    const auto is_stream = [](const std::string& path) { return path == "-" || std::filesystem::is_other(path); };
    if (!observer_.wants_total() || std::ranges::any_of(each_.inputs, is_stream)) return 0;
    std::int64_t graphs = 0;
    for (const std::string& argument : each_.inputs)
      read_named(argument, each_.reading(&interrupted_),
                 [&](const NamedInput& /*input*/) { return ++graphs > 0 && !interrupted_; });
    return (graphs + header_.shards - header_.shard) / header_.shards;
  }

  // Every shard sees every graph, so that all choose the same names for their files.
  bool take(NamedInput input) {
    const std::int64_t index = index_++;
    const std::uint64_t hash = fingerprint_of(input.content);
    digest_ = mix(digest_ + hash + 1);
    if (each_.counts_only) return blocks_.take(std::move(input), hash);
    const std::string fingerprint = fmt::format("{:016x}", hash);
    const std::string name = input.name;
    const std::string place = input.place;
    std::shared_ptr<Task> task;
    std::string error;
    try {
      task = std::make_shared<Task>(answerer_.task(question_about(std::move(input), each_), true));
    } catch (const InputError& failure) {
      error = place + ": " + failure.what();
    }
    if (index % header_.shards != header_.shard - 1) return true;
    if (const auto done = file_.earlier().records.find(index); done != file_.earlier().records.end()) {
      if (done->second.fingerprint != fingerprint)
        mismatch_ = fmt::format(
            "graph {} of the input, {}, is not the one in the result file; give the same graphs, or another file",
            index + 1, name);
      if (is_complete(done->second, task.get()) || !mismatch_.empty())
        return observer_.advance(1, true), mismatch_.empty();
    }
    if (!task) return record_error(index, fingerprint, name, error), true;
    const bool is_small = task->question.instance.graph.edge_count() <= kEdgesOfASmallGraph;
    return workers_.add([this, index, fingerprint, task] { solve_one(index, fingerprint, std::move(*task)); },
                        is_small);
  }

  void solve_one(std::int64_t index, const std::string& fingerprint, Task task) {
    if (interrupted_) return;
    const std::string name = task.question.name;
    try {
      const Answer answer = answerer_.answer(std::move(task), [&](const Progress&) { observer_.advance(0, false); });
      if (!answer.failure.empty()) observer_.say(name + ": " + answer.failure);
      if (!answer.failure.empty()) has_all_files_ = false;
      file_.add(index, fingerprint, interrupted_, answer);
    } catch (const std::system_error&) {
      throw;  // the disk, not this graph
    } catch (const std::bad_alloc&) {
      has_all_files_ = false;
      return record_error(index, fingerprint, name, name + ": out of memory");
    } catch (const std::exception& error) {
      has_all_files_ = false;
      return record_error(index, fingerprint, name, name + ": " + error.what());
    }
    observer_.advance(1, false);
  }

  void record_error(std::int64_t index, const std::string& fingerprint, const std::string& name,
                    const std::string& error) {
    observer_.say(error);
    file_.add_error(index, fingerprint, name, error);
    observer_.advance(1, false);
  }

  Request each_;
  BatchHeader header_;
  const std::atomic<bool>& interrupted_;
  ResultFile file_;
  Answerer answerer_;
  BatchObserver& observer_;
  std::int64_t index_ = 0;
  std::uint64_t digest_ = 0;
  std::string mismatch_;
  bool goes_on_ = true;
  std::atomic<bool> has_all_files_ = true;
  BlockCounter blocks_;
  Workers workers_;
};

}  // namespace

BatchOutcome solve_batch(Request request, const std::atomic<bool>& interrupted, BatchObserver& observer) {
  request.validate();
  if (request.variant == Variant::kSimultaneous)
    throw std::invalid_argument("a batch solves each graph by itself, so it cannot be simultaneous");
  if (request.counts_only &&
      !(request.csv + request.plot + request.solve.proof.string() + request.picture.path).empty())
    throw std::invalid_argument(
        "--counts-only keeps nothing of single graphs, so it has no --proof, --draw, --csv or --plot");
  request.inputs =
      files_in(request.inputs, {request.output, request.csv, request.plot, request.solve.proof, request.picture.path});
  refuse_overwriting(request.inputs, {request.output, request.csv, request.plot});
  refuse_overwriting({request.output}, {request.csv, request.plot});
  BatchOutcome outcome = Batch(request, interrupted, observer).run();
  write_reports(outcome.results, request);
  return outcome;
}

BatchOutcome merge_batch(const Request& request) {
  refuse_overwriting(request.inputs, {request.output, request.csv, request.plot});
  BatchOutcome merged = merge_results(request.inputs);
  if (merged.results.header->block > 1 && !(request.csv + request.plot).empty())
    throw std::invalid_argument("these results are from --counts-only, so they give no --csv or --plot");
  if (!request.output.empty()) write_results(merged.results, request.output);
  write_reports(merged.results, request);
  return merged;
}

}  // namespace uncross
