#include "cli/solve_command.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <ctime>
#include <system_error>

#include "cli/exit_status.hpp"
#include "cli/interrupt.hpp"
#include "cli/progress_line.hpp"
#include "io/answer.hpp"
#include "io/read.hpp"
#include "io/text.hpp"
#include "solve/options.hpp"

namespace uncross {
namespace {

// Reading counts against the time limit, but waiting for a pipe does not.
double processor_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

// What to keep back from the search.
double seconds_for_picture(const Graph& graph, double time_limit) {
  constexpr double kSecondsPerEdge = 0.005;
  return std::min(time_limit / 3, kSecondsPerEdge * graph.edge_count());
}

class SolveCommand {
 public:
  explicit SolveCommand(const SolveArguments& arguments)
      : arguments_(arguments),
        interrupted_(catch_interrupts()),
        proofs_(arguments.proof, arguments.inputs, arguments.variant == Variant::kSimultaneous,
                arguments.options.method == Method::kSubdivision ? ".json" : ".proof", "proof"),
        pictures_(arguments.picture, arguments.inputs, arguments.variant == Variant::kSimultaneous) {}

  int run() {
    for (const std::string& input : arguments_.inputs) {
      if (interrupted_) break;
      solve_all_in(input);
    }
    if (is_simultaneous() && status_ == kAnswered && !interrupted_) {
      const std::string name = fmt::format("{}", fmt::join(stems_, "+"));
      guarded(name, [&] { answer(name, false, together_, processor_seconds()); });
    }
    if (interrupted_) complain("interrupted; graphs after the last answer were not started");
    return status_;
  }

 private:
  struct Entry {
    GraphOrError content;
    double read_seconds = 0;
  };

  [[nodiscard]] bool is_simultaneous() const { return arguments_.variant == Variant::kSimultaneous; }

  // The first graph waits for the second: its name depends on whether there is one.
  void solve_all_in(const std::string& input) {
    const std::string stem = stem_of(input);
    stems_.push_back(stem);
    std::optional<Entry> first;
    std::int64_t count = 0;
    double start = processor_seconds();
    ReadOptions options = arguments_.read;
    options.interrupt = &interrupted_;
    options.hypergraph = is_about_hypergraphs(arguments_.variant);
    read_graphs(input, options, [&](GraphOrError content) {
      Entry entry{std::move(content), processor_seconds() - start};
      if (++count == 1) {
        first = std::move(entry);
      } else {
        if (count == 2) handle(input, stem + "#1", true, *first);
        if (!interrupted_) handle(input, fmt::format("{}#{}", stem, count), true, entry);
      }
      start = processor_seconds();
      return !interrupted_;
    });
    if (count == 1) handle(input, stem, false, *first);
  }

  void handle(const std::string& input, const std::string& name, bool one_of_several, Entry& entry) {
    const std::string place = input == "-" ? "standard input" : input;
    if (const auto* error = std::get_if<InputError>(&entry.content)) return fail(place, error->what());
    guarded(one_of_several ? name : place, [&] {
      auto& graph = std::get<InputGraph>(entry.content);
      if (is_simultaneous()) return add_simultaneous_graph(together_, name, graph);
      answer(name, one_of_several, question_about(std::move(graph), arguments_.variant, arguments_.splittable),
             entry.read_seconds);
    });
  }

  template <class Action>
  void guarded(const std::string& place, Action action) {
    try {
      action();
    } catch (const std::bad_alloc&) {
      fail(place, "out of memory");
    } catch (const std::exception& error) {
      fail(place, error.what());
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
      throw std::system_error(errno, std::generic_category(), "cannot write the answer");
    }
  }

  void answer(const std::string& name, bool one_of_several, const Question& question, double read_seconds) {
    constexpr double kSecondsToPrintAnEdge = 1e-7;
    Options options = arguments_.options;
    options.time_limit =
        std::max(0.0, options.time_limit - read_seconds - kSecondsToPrintAnEdge * question.instance.graph.edge_count());
    const std::filesystem::path picture = pictures_.next(name, one_of_several);
    const double for_picture = picture.empty() ? 0 : seconds_for_picture(question.instance.graph, options.time_limit);
    options.time_limit -= for_picture;
    options.interrupt = &interrupted_;
    options.proof = proofs_.next(name, one_of_several);
    options.lemmas = arguments_.lemmas;
    if (options.proof.empty() && !options.lemmas.empty()) options.proof = new_lemma_path(options.lemmas, name);
    if (!options.proof.empty()) options.vertex_names = question.vertex_names;
    ProgressLine line(name);
    options.on_progress = [&](const Progress& progress) { line.show(progress); };

    VariantResult found = solve_variant(question.instance, options);
    Result& result = found.result;
    line.clear();
    result.seconds += read_seconds;
    Answer answer{name, question, found, result.proof_error.empty() ? options.proof.string() : "", options.at_least};
    if (!picture.empty()) {
      guarded(name, [&] {
        if (draw(answer, picture, options.time_limit + for_picture + read_seconds - result.seconds))
          result.notes.emplace_back(
              "the picture is rough, for lack of time; uncross draw makes a better one from the JSON answer or the "
              "proof");
        answer.picture = picture.string();
      });
    }
    const auto print = [](std::string_view text) {
      static_cast<void>(std::fwrite(text.data(), 1, text.size(), stdout));
    };
    arguments_.json ? write_json(answer, print) : write_text(answer, print);
    if (!result.proof_error.empty()) fail(name, result.proof_error);
  }

  // A picture always gets a moment, and after an interrupt a little longer. Returns whether it is rough.
  [[nodiscard]] bool draw(const Answer& answer, const std::filesystem::path& path, double seconds_left) const {
    constexpr double kMoment = 0.2;
    constexpr double kAfterInterrupt = 1;
    if (interrupted_) return pictures_.write(answer, path, kAfterInterrupt, nullptr);
    return pictures_.write(answer, path, std::clamp(seconds_left, kMoment, kPictureSeconds), &interrupted_);
  }

  void fail(const std::string& place, const std::string& cause) {
    complain(printable(place + ": " + cause));
    status_ = kBadInput;
  }

  const SolveArguments& arguments_;
  const std::atomic<bool>& interrupted_;
  OutputPaths proofs_;
  PictureFiles pictures_;
  std::vector<std::string> stems_;
  Question together_{.instance = {Variant::kSimultaneous}};
  int status_ = kAnswered;
};

}  // namespace

int run_solve(const SolveArguments& arguments) {
  Options options = arguments.options;
  options.proof = arguments.proof;
  options.lemmas = arguments.lemmas;
  validate(options);
  if (!arguments.splittable.empty() && arguments.variant != Variant::kMinor)
    throw std::invalid_argument("--split is for --variant minor");
  if (!arguments.lemmas.empty() && arguments.variant != Variant::kPlain)
    throw std::invalid_argument("--lemmas is for the plain crossing number");
  return SolveCommand(arguments).run();
}

}  // namespace uncross
