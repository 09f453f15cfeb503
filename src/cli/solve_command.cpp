#include "cli/solve_command.hpp"

#include <fmt/format.h>

#include "base/interrupt.hpp"
#include "base/processor_time.hpp"
#include "cli/exit_status.hpp"
#include "cli/progress_line.hpp"
#include "io/named_inputs.hpp"
#include "io/read.hpp"
#include "io/text.hpp"

namespace uncross {
namespace {

class SolveCommand {
 public:
  explicit SolveCommand(const SolveArguments& arguments)
      : arguments_(arguments), interrupted_(catch_interrupts()), answerer_(arguments, interrupted_, false) {}

  int run() {
    std::vector<std::string> stems;
    for (const std::string& argument : arguments_.inputs) {
      if (interrupted_) break;
      stems.push_back(stem_of(argument));
      read_named(argument, arguments_.reading(interrupted_), [&](NamedInput input) {
        guarded(input.place, [&] { handle(input); });
        return !interrupted_;
      });
    }
    if (is_simultaneous() && status_ == kAnswered && !interrupted_) {
      const std::string name = fmt::format("{}", fmt::join(stems, "+"));
      guarded(name, [&] { answer(answerer_.task(name, false, std::move(together_), processor_seconds())); });
    }
    if (interrupted_) complain("interrupted; graphs after the last answer were not started");
    return status_;
  }

 private:
  [[nodiscard]] bool is_simultaneous() const { return arguments_.variant == Variant::kSimultaneous; }

  void handle(NamedInput& input) {
    if (const auto* error = std::get_if<InputError>(&input.content)) return fail(input.place, error->what());
    auto& graph = std::get<InputGraph>(input.content);
    if (is_simultaneous()) return add_simultaneous_graph(together_, input.name, graph);
    answer(answerer_.task(input.name, input.is_one_of_several,
                          question_about(std::move(graph), arguments_.variant, arguments_.splittable),
                          input.read_seconds));
  }

  template <class Action>
  void guarded(const std::string& place, Action action) {
    try {
      action();
    } catch (const std::bad_alloc&) {
      fail(place, "out of memory");
    } catch (const std::exception& error) {
      if (std::ferror(stdout) != 0) throw;  // no later answer could be printed either
      fail(place, error.what());
    }
  }

  void answer(const Task& task) {
    ProgressLine line(task.name);
    const std::string failure = answerer_.answer(
        task, [&](const Progress& progress) { line.show(progress); },
        [&](const Answer& answer) {
          line.clear();
          print_answer(answer, arguments_.json);
        });
    if (!failure.empty()) fail(task.name, failure);
  }

  void fail(const std::string& place, const std::string& cause) {
    complain(printable(place + ": " + cause));
    status_ = kBadInput;
  }

  const SolveArguments& arguments_;
  const std::atomic<bool>& interrupted_;
  Answerer answerer_;
  Question together_{.instance = {Variant::kSimultaneous}};
  int status_ = kAnswered;
};

}  // namespace

int run_solve(const SolveArguments& arguments) {
  arguments.validate();
  return SolveCommand(arguments).run();
}

}  // namespace uncross
