// `uncross split`, `cases`, `work` and `join`: one search on many machines.
#include <fmt/core.h>

#include <algorithm>

#include "base/interrupt.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/progress_line.hpp"
#include "formats/read.hpp"
#include "jobs/answering.hpp"
#include "jobs/cases/cases.hpp"
#include "proof/checker_process.hpp"

namespace uncross {
namespace {

Options case_options(const Request& request, ProgressLine& line) {
  Options options = request.solve;
  options.interrupt = &catch_interrupts();
  options.on_progress = [&line](const Progress& progress) { line.show(progress); };
  return options;
}

void print_state(const CaseFolder& folder) {
  const std::vector<CaseState> cases = folder.cases(folder.plan());
  const Result so_far = join_search(folder, "");
  fmt::print("{}: {}; {} open\n", printable(folder.path().string()),
             describe_bounds(so_far.lower_bound, so_far.upper_bound),
             counted(std::ranges::count_if(cases, [](const CaseState& state) { return !state.leg; }), "case", "cases"));
}

}  // namespace

int run_split(const Request& request) {
  ProgressLine line(graph_name_of(request.input));
  Options options = case_options(request, line);
  const Question question = question_about({.content = read_one_graph(request.input, request.read)}, request);
  for (const std::string& note : question.notes) complain("note: " + note);
  options.vertex_names = question.vertex_names;
  const CaseFolder folder(request.folder);
  split_search(graph_name_of(request.input), question.instance.graph, options, request.first_cases, folder);
  line.clear();
  print_state(folder);
  return kAnswered;
}

int run_cases(const Request& request) {
  const CaseFolder folder(request.folder);
  std::vector<CaseState> cases = folder.cases(folder.plan());
  std::stable_sort(cases.begin(), cases.end(),
                   [](const CaseState& a, const CaseState& b) { return a.open.lower_bound < b.open.lower_bound; });
  for (const CaseState& state : cases) {
    if (!state.leg) fmt::print("{}\n", folder.case_file(state.open.name).string());
  }
  return kAnswered;
}

int run_work(const Request& request) {
  int status = kAnswered;
  for (const std::string& path : request.inputs) {
    ProgressLine line(path);
    const Options options = case_options(request, line);
    if (*options.interrupt) break;
    try {
      if (std::filesystem::is_directory(path)) {
        work_on_folder(CaseFolder(path), options);
        line.clear();
        print_state(CaseFolder(path));
        continue;
      }
      const Leg leg = work_on_case(path, options, request.further_cases);
      fmt::print("{}: {} ({:.1f} s)\n", printable(path),
                 leg.cases.empty() ? "closed" : "split into " + counted(std::ssize(leg.cases), "case", "cases"),
                 leg.seconds);
    } catch (const std::bad_alloc&) {
      complain(path + ": out of memory; the case stays open");
      status = kBadInput;
    } catch (const std::exception& error) {
      const std::string_view cause = error.what();
      complain(cause.starts_with(path) ? std::string(cause) : fmt::format("{}: {}", path, cause));
      status = kBadInput;
    }
  }
  return status;
}

// Results come from other machines, so only what the checker accepts is printed.
int run_join(const Request& request) {
  const CaseFolder folder(request.folder);
  const Plan plan = folder.plan();
  PictureFiles pictures(request.picture, {request.folder}, true);
  const std::filesystem::path picture = pictures.next(plan.name, false);
  const std::filesystem::path proof =
      request.solve.proof.empty() ? folder.path() / "joined.proof" : request.solve.proof;
  Answer answer =
      plain_answer({plan.name, {Variant::kPlain, plan.graph}, plan.vertex_names}, join_search(folder, proof));
  const Verdict verdict = run_checker(proof, Stop());
  if (!verdict.rejection.empty()) {
    complain(proof.string() + ": the joined proof is rejected: " + verdict.rejection);
    return kProofRejected;
  }
  answer.proof = proof;
  answer.found.result.theorems = verdict.theorems;
  if (!picture.empty()) static_cast<void>(pictures.write(answer, picture, kPictureSeconds, nullptr));
  answer.picture = picture;
  print_answer(answer, request.json);
  return kAnswered;
}

}  // namespace uncross
