#include "cli/answering.hpp"

#include <algorithm>
#include <cstdio>

#include "cases/cases.hpp"
#include "solve/options.hpp"
#include "variants/blockwise.hpp"

namespace uncross {

void SolveArguments::validate() const {
  Options all = options;
  all.proof = proof;
  all.lemmas = lemmas;
  uncross::validate(all);
  if (!splittable.empty() && variant != Variant::kMinor) throw std::invalid_argument("--split is for --variant minor");
  if (!lemmas.empty() && variant != Variant::kPlain)
    throw std::invalid_argument("--lemmas is for the plain crossing number");
  if (!checkpoint.empty() && (variant != Variant::kPlain || options.method != Method::kAuto || options.at_least))
    throw std::invalid_argument(
        "--checkpoint is for the plain crossing number and the default method, without --at-least");
}

ReadOptions SolveArguments::reading(const std::atomic<bool>& interrupted) const {
  ReadOptions result = read;
  result.interrupt = &interrupted;
  result.hypergraph = is_about_hypergraphs(variant);
  return result;
}

Answerer::Answerer(const SolveArguments& arguments, const std::atomic<bool>& interrupted, bool has_many)
    : arguments_(arguments),
      interrupted_(interrupted),
      has_many_(has_many),
      proofs_(arguments.proof, arguments.inputs, arguments.variant == Variant::kSimultaneous,
              arguments.options.method == Method::kSubdivision ? ".json" : ".proof", "proof"),
      pictures_(arguments.picture, arguments.inputs, arguments.variant == Variant::kSimultaneous) {}

Task Answerer::task(const std::string& name, bool one_of_several, Question question, double read_seconds) {
  Task task{name, std::move(question), read_seconds, proofs_.next(name, has_many_ || one_of_several),
            pictures_.next(name, has_many_ || one_of_several)};
  if (task.proof.empty() && !arguments_.lemmas.empty()) task.proof = new_lemma_path(arguments_.lemmas, name);
  return task;
}

std::string Answerer::answer(const Task& task, const std::function<void(const Progress&)>& on_progress,
                             const std::function<void(const Answer&)>& report) const {
  constexpr double kSecondsToPrintAnEdge = 1e-7;
  constexpr double kSecondsToDrawAnEdge = 0.005;
  const int edges = task.question.instance.graph.edge_count();
  Options options = arguments_.options;
  const double limit = std::max(0.0, options.time_limit - task.read_seconds - kSecondsToPrintAnEdge * edges);
  options.time_limit = limit - (task.picture.empty() ? 0 : std::min(limit / 3, kSecondsToDrawAnEdge * edges));
  options.interrupt = &interrupted_;
  options.proof = task.proof;
  options.lemmas = arguments_.lemmas;
  if (!options.proof.empty() || !arguments_.checkpoint.empty()) options.vertex_names = task.question.vertex_names;
  options.on_progress = on_progress;

  VariantResult found = solved(task, options);
  Result& result = found.result;
  const double seconds_left = limit - result.seconds;
  result.seconds += task.read_seconds;
  std::string failure = result.proof_error;
  Answer answer{task.name, task.question, found, failure.empty() ? task.proof.string() : "", options.at_least};
  try {
    if (!task.picture.empty() && draw(answer, task.picture, seconds_left))
      result.notes.emplace_back(
          "the picture is rough, for lack of time; uncross draw makes a better one from the JSON answer or the proof");
    answer.picture = task.picture.string();
  } catch (const std::exception& error) {
    failure += (failure.empty() ? "" : "; ") + std::string(error.what());
  }
  report(answer);
  return failure;
}

VariantResult Answerer::solved(const Task& task, const Options& options) const {
  const Instance& instance = task.question.instance;
  if (arguments_.checkpoint.empty()) return solve_variant(instance, options);
  VariantResult found = unsplit(instance.graph);
  found.result = solve_with_checkpoint(task.name, instance.graph, options, CaseFolder(arguments_.checkpoint));
  return found;
}

// A picture always gets a moment, and after an interrupt a little longer. Returns whether it is rough.
bool Answerer::draw(const Answer& answer, const std::filesystem::path& path, double seconds_left) const {
  constexpr double kMoment = 0.2;
  constexpr double kAfterInterrupt = 1;
  if (interrupted_) return pictures_.write(answer, path, kAfterInterrupt, nullptr);
  return pictures_.write(answer, path, std::clamp(seconds_left, kMoment, kPictureSeconds), &interrupted_);
}

void print_answer(const Answer& answer, bool as_json) {
  const auto print = [](std::string_view text) { static_cast<void>(std::fwrite(text.data(), 1, text.size(), stdout)); };
  as_json ? write_json(answer, print) : write_text(answer, print);
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
    throw std::system_error(errno, std::generic_category(), "cannot write the answer");
}

}  // namespace uncross
