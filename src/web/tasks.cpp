#include "web/tasks.hpp"

#include <fmt/core.h>

#include <fstream>

#include "base/atomic_file.hpp"
#include "base/interrupt.hpp"
#include "draw/picture.hpp"
#include "draw/saved.hpp"
#include "io/builder.hpp"
#include "io/named_graphs.hpp"
#include "io/option_names.hpp"
#include "io/read.hpp"
#include "io/text.hpp"
#include "proof/checker_process.hpp"
#include "solve/options.hpp"
#include "web/isomorphic.hpp"

namespace uncross {
namespace {

using nlohmann::json;

void report(const json& facts) {
  fmt::print("{}\n", facts.dump(-1, ' ', false, json::error_handler_t::replace));
  static_cast<void>(std::fflush(stdout));
}

json bounds_as_facts(Cost lower, Cost upper) {
  const auto bound = [](Cost cost) { return cost == kInfinite ? json() : json(cost); };
  return {{"lower_bound", bound(lower)}, {"upper_bound", bound(upper)}};
}

// The working folder is the job's.
class JobTask {
 public:
  explicit JobTask(const ServeSettings& settings)
      : settings_(settings), request_(json::parse(std::ifstream("request.json"))) {}

  void read() {
    const Question question = read_question();
    const Graph& graph = question.instance.graph;
    validate(graph);
    report({{"name", name_},
            {"vertices", graph.vertices - question.hyperedges.value_or(0)},
            {"edges", question.hyperedges.value_or(graph.edge_count())}});
    if (question.instance.variant == Variant::kPlain) report({{"key", isomorphism_key(graph)}});
  }

  void solve() {
    Options options{.time_limit = request_.at("time_limit"),
                    .threads = settings_.threads,
                    .method = method_named(option("method")),
                    .proof = "proof",
                    .interrupt = &catch_interrupts()};
    const Question question = read_question();
    options.vertex_names = question.vertex_names;
    options.on_progress = [](const Progress& progress) {
      report(bounds_as_facts(progress.lower_bound, progress.upper_bound));
      report({{"seconds", progress.seconds}});
    };
    finish(question, solve_variant(question.instance, options));
  }

  void copy(const std::filesystem::path& other) {
    const Question question = read_question();
    finish(question, transported(answer_in_json(json::parse(std::ifstream(other / "answer.json"))), other / "proof",
                                 question, "proof"));
  }

  static void check() {
    const Verdict verdict = run_checker("input", Stop());
    if (!verdict.rejection.empty()) return report({{"valid", false}, {"rejection", verdict.rejection}});
    report(bounds_as_facts(verdict.lower_bound, verdict.upper_bound));
    report({{"valid", true}, {"vertices", verdict.vertices}, {"edges", verdict.edges}, {"variant", verdict.variant}});
  }

  // From the saved answer, so that every format shows the same picture.
  static void draw(const std::filesystem::path& file) {
    const SavedAnswer saved = answer_in_json(json::parse(std::ifstream("answer.json")));
    const Answer answer{saved.name, saved.question, saved.found};
    const Figure figure =
        figure_of(answer, {.mark_crossings = file.stem() == "marked", .time_limit = kPictureSeconds / 3});
    write_whole_file(file, picture_of(answer, figure, picture_format(file.extension().string())));
  }

 private:
  [[nodiscard]] std::string option(const char* name) const { return request_.value(name, ""); }

  [[nodiscard]] ReadOptions read_options(Variant variant) const {
    return {.format = option("format"),
            .weights = option("weights"),
            .uncrossable = option("uncrossable"),
            .header = option("header").empty() ? std::nullopt : std::optional(option("header") == "yes"),
            .hypergraph = is_about_hypergraphs(variant),
            .merge_output_gates = option("merge_output_gates") == "yes",
            .names = option("names"),
            .simple = option("simple") == "yes"};
  }

  // The user's file name only ever serves as a label and for its extension.
  std::vector<InputGraph> read_inputs(const ReadOptions& options, int most) {
    constexpr std::size_t kLongestName = 60;
    Source source = Source::open("input", nullptr);
    const std::string_view text = trimmed(source.start());
    if (std::optional<Graph> graph =
            text.size() <= kLongestName && options.format.empty() ? named_graph(text) : std::nullopt) {
      name_ = text;
      return {numbered(std::move(*graph), options)};
    }
    if (!option("filename").empty()) name_ = stem_of(option("filename"));
    std::vector<InputGraph> inputs;
    read_graphs(source, extension_of(option("filename")), options, [&](GraphOrError entry) {
      if (const auto* error = std::get_if<InputError>(&entry)) throw InputError(*error);
      if (std::ssize(inputs) == most)
        throw InputError(
            fmt::format("there is more than {}; for many, use uncross batch", counted(most, "graph", "graphs")));
      inputs.push_back(std::get<InputGraph>(std::move(entry)));
      return true;
    });
    if (inputs[0].graph.edges.empty() && inputs[0].graph.vertices == 1 && option("filename").empty())
      throw InputError("this has no edge, and is not the name of a graph (such as K7, K4,5, C4xC5, Q4 or petersen)");
    return inputs;
  }

  Question read_question() {
    const Variant variant = variant_named(option("variant"));
    std::vector<InputGraph> inputs =
        read_inputs(read_options(variant), variant == Variant::kSimultaneous ? kMaxSimultaneousGraphs : 1);
    if (variant != Variant::kSimultaneous) return question_about(std::move(inputs[0]), variant, {});
    Question together{.instance = {variant}};
    for (std::size_t i = 0; i < inputs.size(); ++i)
      add_simultaneous_graph(together, fmt::format("graph {}", i + 1), inputs[i]);
    return together;
  }

  void finish(const Question& question, const VariantResult& found) const {
    const Result& result = found.result;
    report(bounds_as_facts(result.lower_bound, result.upper_bound));
    report({{"seconds", result.seconds}, {"phase", "checking"}});
    if (!result.proof_error.empty()) throw std::runtime_error(result.proof_error);
    const Verdict verdict = run_checker("proof", Stop());
    if (!verdict.rejection.empty())
      throw std::runtime_error("the checker did not accept the proof: " + verdict.rejection);
    if ((found.proves_lower_bound && verdict.lower_bound != result.lower_bound) ||
        (result.drawing && verdict.upper_bound != result.upper_bound))
      throw std::runtime_error("the proof does not have the bounds of the answer");
    std::string text;
    write_json({name_, question, found, "proof"}, [&](std::string_view part) { text += part; });
    write_whole_file("answer.json", text);
    const json answer = json::parse(text.substr(0, text.find(", \"vertex_names\": ")) + "}");
    json facts{{"result", answer["status"]},
               {"proof_covers", answer["proof_covers"]},
               {"notes", answer.value("notes", json::array())},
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

  const ServeSettings& settings_;
  json request_;
  std::string name_ = "graph";
};

}  // namespace

void run_task(const std::string& task, const std::filesystem::path& folder, const ServeSettings& settings) {
  try {
    std::filesystem::current_path(folder);
    if (task == "check") return JobTask::check();
    if (task == "read") return JobTask(settings).read();
    if (task == "solve") return JobTask(settings).solve();
    task.starts_with("copy:") ? JobTask(settings).copy("../" + task.substr(5)) : JobTask::draw(task);
  } catch (const std::bad_alloc&) {
    report(
        {{"error", fmt::format("it needs more than the {} MiB of memory that a job may have", settings.max_memory)}});
  } catch (const std::exception& error) {
    report({{"error", error.what()}});
  }
}

}  // namespace uncross
