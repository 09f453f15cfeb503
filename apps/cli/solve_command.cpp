// `uncross solve`: reads, solves and prints one graph after another.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/interrupt.hpp"
#include "base/processor.hpp"
#include "cli/commands.hpp"
#include "cli/progress_line.hpp"
#include "formats/read.hpp"
#include "jobs/answering.hpp"

namespace uncross {
namespace {

class SolveCommand {
 public:
  explicit SolveCommand(const Request& request)
      : request_(request), interrupted_(catch_interrupts()), answerer_(request, interrupted_, false) {}

  int run() {
    std::vector<std::string> stems;
    for (const std::string& argument : request_.inputs) {
      if (interrupted_) break;
      stems.push_back(graph_name_of(argument));
      read_named(argument, request_.reading(&interrupted_), [&](NamedInput input) {
        guarded(std::string(input.place), [&] { handle(input); });
        return !interrupted_;
      });
    }
    if (is_simultaneous() && status_ == kAnswered && !interrupted_) {
      const std::string name = together_.name = fmt::format("{}", fmt::join(stems, "+"));
      together_.read_seconds = processor_seconds();
      guarded(name, [&] { answer(std::move(together_), false); });
    }
    answerer_.finish();
    if (interrupted_) complain("interrupted; graphs after the last answer were not started");
    return status_;
  }

 private:
  [[nodiscard]] bool is_simultaneous() const { return request_.variant == Variant::kSimultaneous; }

  void handle(NamedInput& input) {
    if (const auto* error = std::get_if<InputError>(&input.content)) return fail(input.place, error->what());
    if (is_simultaneous()) return add_simultaneous_graph(together_, input.name, std::get<InputGraph>(input.content));
    const bool one_of_several = input.is_one_of_several;
    answer(question_about(std::move(input), request_), one_of_several);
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

  void answer(Question question, bool one_of_several) {
    ProgressLine line(question.name);
    const Answer found = answerer_.answer(answerer_.task(std::move(question), one_of_several),
                                          [&](const Progress& progress) { line.show(progress); });
    line.clear();
    print_answer(found, request_.json);
    if (!found.failure.empty()) fail(found.question.name, found.failure);
  }

  void fail(const std::string& place, const std::string& cause) {
    complain(place + ": " + cause);
    status_ = kBadInput;
  }

  const Request& request_;
  const std::atomic<bool>& interrupted_;
  Answerer answerer_;
  Question together_{.instance = {Variant::kSimultaneous}};
  int status_ = kAnswered;
};

}  // namespace

int run_solve(const Request& request) {
  request.validate();
  return SolveCommand(request).run();
}

}  // namespace uncross
