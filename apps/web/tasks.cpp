#include "web/tasks.hpp"

#include <fmt/core.h>
#include <sys/time.h>

#include <fstream>

#include "base/atomic_file.hpp"
#include "base/interrupt.hpp"
#include "base/text.hpp"
#include "formats/arguments.hpp"
#include "formats/read.hpp"
#include "jobs/answering.hpp"
#include "jobs/isomorphic.hpp"
#include "jobs/saved.hpp"
#include "proof/checker_process.hpp"
#include "web/request.hpp"

namespace uncross {
namespace {

using nlohmann::json;

void report(const json& facts) {
  fmt::print("{}\n", facts.dump(-1, ' ', false, json::error_handler_t::replace));
  static_cast<void>(std::fflush(stdout));
}

// Of a Progress, a Result or a Verdict.
template <class Bounds>
json bounds_as_facts(const Bounds& bounds) {
  const auto bound = [](Cost cost) { return cost == kInfinite ? json() : json(cost); };
  return {{"lower_bound", bound(bounds.lower_bound)},
          {"upper_bound", bound(bounds.upper_bound)},
          {"theorems", bounds.theorems}};
}

// The working folder is the job's.
class JobTask {
 public:
  JobTask() : request_(stored_request(json::parse(std::ifstream("request.json")))) {}

  void read() {
    const Question question = read_question();
    require_solvable(question);
    report({{"name", question.name}, {"vertices", question.vertices()}, {"edges", question.edges()}});
    if (question.format != "name") report({{"read_as", describe_reading(question)}});
    if (question.instance.variant != Variant::kPlain) return;
    // The key only saves time, and finding it cannot be broken off, so this process just ends if it takes long.
    constexpr int kKeyMicroseconds = 300'000;
    const itimerval patience{.it_value = {.tv_usec = kKeyMicroseconds}};
    ::setitimer(ITIMER_VIRTUAL, &patience, nullptr);
    report({{"key", isomorphism_key(question.instance.graph)}});
  }

  void solve(int threads) {
    Options options = request_.solve;
    options.threads = threads;
    options.proof = "proof";
    options.interrupt = &catch_interrupts();
    options.on_progress = [](const Progress& progress) {
      report(bounds_as_facts(progress));
      report({{"seconds", progress.seconds}});
    };
    finish(answer_to(read_question(), options));
  }

  void copy(const std::filesystem::path& other) {
    finish(transported(answer_in_file(other / "answer.json"), other / "proof", read_question(), "proof"));
  }

  static void check() {
    const Verdict verdict = run_checker("input", Stop());
    if (!verdict.rejection.empty()) return report({{"valid", false}, {"rejection", verdict.rejection}});
    report(bounds_as_facts(verdict));
    report({{"valid", true}, {"vertices", verdict.vertices}, {"edges", verdict.edges}, {"variant", verdict.variant}});
    if (verdict.is_weighted) report({{"weighted", true}});
  }

  // From the saved answer, so that every format shows the same picture.
  static void draw(const std::filesystem::path& file) {
    const PictureRequest request{
        .format = file.extension(), .mark_crossings = file.stem() == "marked", .time_limit = kPictureSeconds / 3};
    write_whole_file(file, picture_of(answer_in_file("answer.json"), request).bytes);
  }

 private:
  // The user's file name only ever serves as a label and for its extension.
  std::vector<InputGraph> read_inputs(const ReadOptions& options, int most) {
    Source source = Source::open("input", nullptr);
    const std::string label = label_of_text(source.start());
    if (!request_.filename.empty()) name_ = stem_of(request_.filename);
    std::vector<InputGraph> inputs;
    read_graphs(source, extension_of(request_.filename), options, [&](GraphOrError entry) {
      if (const auto* error = std::get_if<InputError>(&entry)) throw InputError(*error);
      if (std::ssize(inputs) == most)
        throw InputError(
            fmt::format("there is more than {}; for many, use uncross batch", counted(most, "graph", "graphs")));
      inputs.push_back(std::get<InputGraph>(std::move(entry)));
      return true;
    });
    if (inputs[0].format == "name" && request_.filename.empty()) name_ = label;
    return inputs;
  }

  Question read_question() {
    std::vector<InputGraph> inputs =
        read_inputs(request_.reading(nullptr), request_.variant == Variant::kSimultaneous ? kMaxSimultaneousGraphs : 1);
    return question_about(name_, std::move(inputs), request_);
  }

  static void finish(const Answer& answer) {
    const Result& result = answer.found.result;
    report(bounds_as_facts(result));
    report({{"seconds", result.seconds}, {"phase", "checking"}});
    if (!result.proof_error.empty()) throw std::runtime_error(result.proof_error);
    const Verdict verdict = run_checker("proof", Stop());
    if (!verdict.rejection.empty())
      throw std::runtime_error("the checker did not accept the proof: " + verdict.rejection);
    if ((answer.found.proves_lower_bound &&
         (verdict.lower_bound != result.lower_bound || verdict.theorems != result.theorems)) ||
        (result.drawing && verdict.upper_bound != result.upper_bound))
      throw std::runtime_error("the proof does not have the bounds of the answer");
    write_whole_file("answer.json", as_json(answer));
    json facts{{"result", answer.status()},
               {"proof_covers", answer.proof_covers()},
               {"notes", answer.notes()},
               {"has_picture", false}};
    report({{"phase", "drawing"}});
    try {
      if (result.drawing) draw("picture.svg");
      facts["has_picture"] = result.drawing.has_value();
    } catch (const std::exception& error) {
      facts["notes"].push_back(std::string("there is no picture: ") + error.what());
    }
    report(facts);
  }

  Request request_;
  std::string name_ = "graph";
};

}  // namespace

void run_task(const std::string& task, const std::filesystem::path& folder, const ServeSettings& settings) {
  try {
    std::filesystem::current_path(folder);
    if (task == "check") return JobTask::check();
    if (task == "read") return JobTask().read();
    if (task == "solve") return JobTask().solve(settings.threads);
    task.starts_with("copy:") ? JobTask().copy("../" + task.substr(5)) : JobTask::draw(task);
  } catch (const std::exception& error) {
    const bool lacks_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr || error.what() == kLackOfMemory;
    report({{"error", lacks_memory ? fmt::format("it needs more than the {} MiB of memory that a job may have",
                                                 settings.max_memory)
                                   : error.what()}});
  }
}

}  // namespace uncross
