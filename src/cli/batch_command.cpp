#include "cli/batch_command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/atomic_file.hpp"
#include "base/interrupt.hpp"
#include "base/rng.hpp"
#include "base/workers.hpp"
#include "batch/inputs.hpp"
#include "batch/merge.hpp"
#include "batch/summary.hpp"
#include "cli/exit_status.hpp"
#include "cli/progress_bar.hpp"
#include "io/named_inputs.hpp"
#include "io/option_names.hpp"
#include "io/text.hpp"
#include "solve/options.hpp"

namespace uncross {
namespace {

// It is stored, so an option that is added later may appear only when it is given.
std::string settings_of(const SolveArguments& arguments) {
  const Options& options = arguments.options;
  const Constraints& rows = options.constraints;
  std::string text = fmt::format("--variant {} --method {} --seed {}", name_of(arguments.variant),
                                 name_of(options.method), options.seed);
  if (std::isfinite(options.time_limit)) text += fmt::format(" --time-limit {}", options.time_limit);
  if (options.at_least) text += fmt::format(" --at-least {}", *options.at_least);
  for (const std::string& names : arguments.splittable) text += " --split " + names;
  if (options.columns) text += fmt::format(" columns {}", static_cast<int>(*options.columns));
  if (rows != Constraints{})
    text += fmt::format(" constraints {:d}{:d}{:d}{:d}{}", rows.triangle, rows.extended_triangle, rows.parity,
                        rows.subgraphs, static_cast<int>(rows.symmetry));
  return text;
}

BatchHeader header_of(const BatchArguments& arguments) {
  constexpr int kMostShards = 1'000'000;
  const std::string_view shard = arguments.shard;
  const std::size_t slash = shard.find('/');
  if (slash == std::string_view::npos) throw std::invalid_argument("--shard takes I/N, such as 2/4");
  const int shards = whole_number(shard.substr(slash + 1), "--shard: the count", 1, kMostShards);
  return {settings_of(arguments.solving), whole_number(shard.substr(0, slash), "--shard: the number", 1, shards),
          shards};
}

// Returns whether any graph failed.
bool report_on(const Results& results, const BatchArguments& arguments) {
  for (const auto& [path, make] : {std::pair(arguments.csv, &csv_of), std::pair(arguments.plot, &plot_of)}) {
    if (!path.empty()) write_whole_file(path, make(results));
  }
  fmt::print("{}", summary_of(results));
  return std::any_of(results.records.begin(), results.records.end(),
                     [](const auto& entry) { return entry.second.status == "error"; });
}

void refuse_overwriting(const std::vector<std::string>& kept, const std::vector<std::string>& outputs) {
  for (const std::string& output : outputs) {
    for (const std::string& path : output.empty() ? std::vector<std::string>() : kept) {
      if (std::error_code ignored; output == path || std::filesystem::equivalent(output, path, ignored))
        throw std::invalid_argument(output + " would be overwritten");
    }
  }
}

class BatchCommand {
 public:
  BatchCommand(const BatchArguments& arguments, SolveArguments each)
      : each_(std::move(each)),
        header_(header_of(arguments)),
        interrupted_(catch_interrupts()),
        file_(arguments.results, header_),
        answerer_(each_, interrupted_, true),
        bar_(count_graphs()),
        workers_(thread_count(arguments.solving.options)) {}

  // Returns whether all files were written.
  bool run() {
    for (const std::string& argument : each_.inputs) {
      if (goes_on_)
        read_named(argument, each_.reading(interrupted_),
                   [&](NamedInput input) { return goes_on_ = !interrupted_ && take(std::move(input)); });
    }
    workers_.finish();
    const Results& earlier = file_.earlier();
    const BatchEnd end{index_, fmt::format("{:016x}", digest_)};
    if (!mismatch_.empty()) throw std::runtime_error(mismatch_);
    if (!interrupted_ && !earlier.records.empty() && earlier.records.rbegin()->first >= index_)
      throw std::runtime_error("the result file is from a batch with more graphs");
    if (!interrupted_ && earlier.end != end) file_.append(end_line(end));
    return has_all_files_;
  }

 private:
  [[nodiscard]] std::int64_t count_graphs() const {
    const auto is_stream = [](const std::string& path) { return path == "-" || std::filesystem::is_other(path); };
    if (!ProgressBar::is_live() || std::ranges::any_of(each_.inputs, is_stream)) return 0;
    std::int64_t graphs = 0;
    for (const std::string& argument : each_.inputs)
      read_named(argument, each_.reading(interrupted_),
                 [&](const NamedInput& /*input*/) { return ++graphs > 0 && !interrupted_; });
    return (graphs + header_.shards - header_.shard) / header_.shards;
  }

  // Every shard sees every graph, so that all choose the same names for their files.
  bool take(NamedInput input) {
    const std::int64_t index = index_++;
    const std::uint64_t hash = fingerprint_of(input.content);
    digest_ = mix(digest_ + hash + 1);
    const std::string fingerprint = fmt::format("{:016x}", hash);
    std::shared_ptr<const Task> task;
    std::string error;
    try {
      if (const auto* unreadable = std::get_if<InputError>(&input.content)) throw InputError(*unreadable);
      task = std::make_shared<Task>(answerer_.task(
          input.name, true,
          question_about(std::get<InputGraph>(std::move(input.content)), each_.variant, each_.splittable),
          input.read_seconds));
    } catch (const InputError& failure) {
      error = input.place + ": " + failure.what();
    }
    if (index % header_.shards != header_.shard - 1) return true;
    if (const auto done = file_.earlier().records.find(index); done != file_.earlier().records.end()) {
      if (done->second.fingerprint != fingerprint)
        mismatch_ = fmt::format(
            "graph {} of the input, {}, is not the one in the result file; give the same graphs, or another file",
            index + 1, input.name);
      if (!done->second.is_interrupted || !mismatch_.empty()) return bar_.advance(1, true), mismatch_.empty();
    }
    if (!task) return record_error(index, fingerprint, input.name, error), true;
    return workers_.add([this, index, fingerprint, task] { solve_one(index, fingerprint, *task); });
  }

  void solve_one(std::int64_t index, const std::string& fingerprint, const Task& task) {
    if (interrupted_) return;
    std::string line;
    try {
      const std::string failure = answerer_.answer(
          task, [&](const Progress& /*progress*/) { bar_.advance(0); },
          [&](const Answer& answer) { write_json(answer, [&](std::string_view part) { line += part; }); });
      if (!failure.empty()) bar_.say(printable(task.name + ": " + failure));
      if (!failure.empty()) has_all_files_ = false;
    } catch (const std::system_error&) {
      throw;  // the disk, not this graph
    } catch (const std::exception& error) {
      return record_error(index, fingerprint, task.name, task.name + ": " + error.what());
    }
    file_.append(answer_line(index, fingerprint, interrupted_, line));
    bar_.advance(1);
  }

  void record_error(std::int64_t index, const std::string& fingerprint, const std::string& name,
                    const std::string& error) {
    bar_.say(printable(error));
    file_.append(error_line(index, fingerprint, name, error));
    bar_.advance(1);
  }

  SolveArguments each_;
  BatchHeader header_;
  const std::atomic<bool>& interrupted_;
  ResultFile file_;
  Answerer answerer_;
  ProgressBar bar_;
  std::int64_t index_ = 0;
  std::uint64_t digest_ = 0;
  std::string mismatch_;
  bool goes_on_ = true;
  std::atomic<bool> has_all_files_ = true;
  Workers workers_;
};

}  // namespace

int run_batch(const BatchArguments& arguments) {
  SolveArguments each = arguments.solving;
  each.validate();
  if (each.variant == Variant::kSimultaneous)
    throw std::invalid_argument("a batch solves each graph by itself, so it cannot be simultaneous");
  each.inputs =
      files_in(each.inputs, {arguments.results, arguments.csv, arguments.plot, each.proof, each.picture.path});
  each.options.threads = 1;
  refuse_overwriting(each.inputs, {arguments.results, arguments.csv, arguments.plot});
  refuse_overwriting({arguments.results}, {arguments.csv, arguments.plot});
  const bool has_all_files = BatchCommand(arguments, std::move(each)).run();
  const bool has_errors = report_on(read_results(arguments.results), arguments);
  if (catch_interrupts()) complain("interrupted; the same command resumes");
  return has_errors || !has_all_files ? kBadInput : kAnswered;
}

int run_merge(const BatchArguments& arguments) {
  refuse_overwriting(arguments.solving.inputs, {arguments.results, arguments.csv, arguments.plot});
  const Merged merged = merge_results(arguments.solving.inputs);
  if (!arguments.results.empty()) write_results(merged.results, arguments.results);
  const bool has_errors = report_on(merged.results, arguments);
  for (const std::string& problem : merged.problems) complain(printable(problem));
  return has_errors || !merged.problems.empty() ? kBadInput : kAnswered;
}

}  // namespace uncross
