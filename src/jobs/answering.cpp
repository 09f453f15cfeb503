#include "jobs/answering.hpp"

#include <algorithm>

#include "base/pace.hpp"
#include "base/platform.hpp"
#include "base/stop.hpp"
#include "jobs/cases/cases.hpp"
#include "solver/lower/search/lp/kernels.hpp"
#include "solver/variants/blocks.hpp"

namespace uncross {

Answer plain_answer(Question question, Result result) {
  VariantResult found = unsplit(question.instance.graph);
  found.result = std::move(result);
  return {std::move(question), std::move(found)};
}

Answer answer_to(Question question, Options options, const std::string& checkpoint) {
  if (!options.proof.empty() || !checkpoint.empty() || question.has_pins())
    options.vertex_names = question.vertex_names;
  Answer answer;
  if (checkpoint.empty()) {
    answer.found = solve_variant(question.instance, options);
    answer.question = std::move(question);
  } else {
    Result result = solve_with_checkpoint(question.name, question.instance.graph, options, CaseFolder(checkpoint));
    answer = plain_answer(std::move(question), std::move(result));
  }
  answer.at_least = options.at_least;
  answer.proof_is_witness = options.method == Method::kSubdivision;
  answer.failure = answer.found.result.proof_error;
  if (answer.failure.empty()) answer.proof = options.proof;
  return answer;
}

Answerer::Answerer(const Request& request, const std::atomic<bool>& interrupted, bool has_many)
    : request_(request),
      interrupted_(interrupted),
      has_many_(has_many),
      proofs_(request.solve.proof, request.inputs, request.variant == Variant::kSimultaneous,
              request.solve.method == Method::kSubdivision ? ".json" : ".proof", "proof"),
      pictures_(request.picture, request.inputs, request.variant == Variant::kSimultaneous) {
  if (request.no_vector) use_portable_kernels();
}

Task Answerer::task(Question question, bool one_of_several) {
  const std::string name = question.name;
  Task task{std::move(question), proofs_.next(name, has_many_ || one_of_several),
            pictures_.next(name, has_many_ || one_of_several)};
  if (task.proof.empty() && !request_.solve.lemmas.empty()) task.proof = new_lemma_path(request_.solve.lemmas, name);
  std::error_code ignored;
  task.is_one_of_many =
      (has_many_ || one_of_several) && !task.proof.empty() && !std::filesystem::exists(task.proof, ignored);
  if (task.is_one_of_many) unsynced_ = task.proof.parent_path();
  return task;
}

void Answerer::finish() const {
  if (!unsynced_.empty()) sync_disk_of(unsynced_);
}

Answer Answerer::answer(Task task, const std::function<void(const Progress&)>& on_progress) const {
  const int edges = task.question.instance.graph.edge_count();
  Options options = request_.solve;
  const double limit = std::max(0.0, options.time_limit - task.question.read_seconds - pace::kToPrintAnEdge * edges);
  options.time_limit = limit - (task.picture.empty() ? 0 : std::min(limit / 3, pace::kToPictureAnEdge * edges));
  options.interrupt = &interrupted_;
  options.proof = task.proof;
  options.sync_proof = !task.is_one_of_many;
  options.on_progress = on_progress;

  Answer answer = answer_to(std::move(task.question), std::move(options), request_.folder);
  Result& result = answer.found.result;
  const double seconds_left = limit - result.seconds;
  const Stop clock;
  try {
    if (!task.picture.empty() && draw(answer, task.picture, seconds_left))
      result.notes.emplace_back(
          "the picture is rough, for lack of time; uncross draw makes a better one from the JSON answer or the proof");
    answer.picture = task.picture.string();
  } catch (const std::bad_alloc&) {
    answer.failure += (answer.failure.empty() ? "" : "; ") + std::string("there is too little memory for the picture");
  } catch (const std::exception& error) {
    answer.failure += (answer.failure.empty() ? "" : "; ") + std::string(error.what());
  }
  result.seconds += answer.question.read_seconds + clock.elapsed();
  if (!answer.picture.empty() && clock.elapsed() > std::max(seconds_left, 0.0) + 2 * pace::kGrace)
    result.notes.emplace_back("the time limit was overrun, since even a rough picture of this size takes longer");
  return answer;
}

// A picture always gets a moment, and after an interrupt a little longer. Returns whether it is rough.
bool Answerer::draw(const Answer& answer, const std::filesystem::path& path, double seconds_left) const {
  constexpr double kMoment = 0.2;
  constexpr double kAfterInterrupt = 1;
  if (interrupted_) return pictures_.write(answer, path, kAfterInterrupt, nullptr);
  return pictures_.write(answer, path, std::clamp(seconds_left, kMoment, kPictureSeconds), &interrupted_);
}

}  // namespace uncross
