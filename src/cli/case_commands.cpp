#include "cli/case_commands.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/interrupt.hpp"
#include "cases/cases.hpp"
#include "cli/exit_status.hpp"
#include "cli/progress_line.hpp"
#include "io/read.hpp"
#include "io/text.hpp"
#include "proof/checker_process.hpp"
#include "variants/blockwise.hpp"

namespace uncross {
namespace {

Options case_options(const CaseArguments& arguments, ProgressLine& line) {
  Options options = arguments.solving.options;
  options.lemmas = arguments.solving.lemmas;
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

int run_split(const CaseArguments& arguments) {
  ProgressLine line(stem_of(arguments.input));
  Options options = case_options(arguments, line);
  const Question question =
      question_about(read_one_graph(arguments.input, arguments.solving.read), Variant::kPlain, {});
  for (const std::string& note : question.notes) complain("note: " + printable(note));
  options.vertex_names = question.vertex_names;
  const CaseFolder folder(arguments.folder);
  split_search(stem_of(arguments.input), question.instance.graph, options, arguments.count, folder);
  line.clear();
  print_state(folder);
  return kAnswered;
}

int run_cases(const CaseArguments& arguments) {
  const CaseFolder folder(arguments.folder);
  std::vector<CaseState> cases = folder.cases(folder.plan());
  std::stable_sort(cases.begin(), cases.end(),
                   [](const CaseState& a, const CaseState& b) { return a.open.lower_bound < b.open.lower_bound; });
  for (const CaseState& state : cases) {
    if (!state.leg) fmt::print("{}\n", folder.case_file(state.open.name).string());
  }
  return kAnswered;
}

int run_work(const CaseArguments& arguments) {
  int status = kAnswered;
  for (const std::string& path : arguments.cases) {
    ProgressLine line(path);
    const Options options = case_options(arguments, line);
    if (*options.interrupt) break;
    try {
      if (std::filesystem::is_directory(path)) {
        work_on_folder(CaseFolder(path), options);
        line.clear();
        print_state(CaseFolder(path));
        continue;
      }
      const Leg leg = work_on_case(path, options, arguments.count);
      fmt::print("{}: {} ({:.1f} s)\n", printable(path),
                 leg.cases.empty() ? "closed" : "split into " + counted(std::ssize(leg.cases), "case", "cases"),
                 leg.seconds);
    } catch (const std::exception& error) {
      const std::string_view cause = error.what();
      complain(printable(cause.starts_with(path) ? std::string(cause) : fmt::format("{}: {}", path, cause)));
      status = kBadInput;
    }
  }
  return status;
}

// Results come from other machines, so only what the checker accepts is printed.
int run_join(const CaseArguments& arguments) {
  const CaseFolder folder(arguments.folder);
  const Plan plan = folder.plan();
  PictureFiles pictures(arguments.solving.picture, {arguments.folder}, true);
  const std::filesystem::path picture = pictures.next(plan.name, false);
  const std::filesystem::path proof =
      arguments.solving.proof.empty() ? folder.path() / "joined.proof" : std::filesystem::path(arguments.solving.proof);
  VariantResult found = unsplit(plan.graph);
  found.result = join_search(folder, proof);
  if (const Verdict verdict = run_checker(proof, Stop()); !verdict.rejection.empty()) {
    complain(printable(proof.string() + ": the joined proof is rejected: " + verdict.rejection));
    return kProofRejected;
  }
  const Question question{{Variant::kPlain, plan.graph}, plan.vertex_names};
  const Answer answer{plan.name, question, found, proof.string(), std::nullopt, picture.string()};
  if (!picture.empty()) static_cast<void>(pictures.write(answer, picture, kPictureSeconds, nullptr));
  print_answer(answer, arguments.solving.json);
  return kAnswered;
}

}  // namespace uncross
