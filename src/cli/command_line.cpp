#include "cli/command_line.hpp"

#include <fmt/format.h>

#include <csignal>

#include "cases/cases.hpp"
#include "cli/batch_command.hpp"
#include "cli/case_commands.hpp"
#include "cli/convert_command.hpp"
#include "cli/draw_command.hpp"
#include "cli/exit_status.hpp"
#include "cli/explain_command.hpp"
#include "cli/export_command.hpp"
#include "cli/manual.hpp"
#include "cli/serve_command.hpp"
#include "cli/shared_options.hpp"
#include "cli/solve_command.hpp"
#include "lp/kernels.hpp"

namespace uncross {
namespace {

class Commands {
 public:
  explicit Commands(CLI::App& app) : app_(app) {}

  // Returns the command, and the arguments for its options to fill.
  template <class Arguments>
  std::pair<CLI::App&, Arguments&> add(const char* name, const char* help, int (*run)(const Arguments&)) {
    const auto arguments = std::make_shared<Arguments>();
    runs_[name] = [arguments, run] { return run(*arguments); };
    return {*app_.add_subcommand(name, help), *arguments};
  }

  CLI::App& add_printer(const char* name, const char* help, std::string (*make)(const CLI::App&)) {
    runs_[name] = [this, make] { return fmt::print("{}", make(app_)), kAnswered; };
    return *app_.add_subcommand(name, help);
  }

  [[nodiscard]] int run() const { return runs_.at(app_.get_subcommands().front()->get_name())(); }

 private:
  CLI::App& app_;
  std::map<std::string, std::function<int()>> runs_;
};

void add_path(CLI::App& command, const char* name, std::string& path, const char* kind, const char* help) {
  command.add_option(name, path, help)->option_text(kind);
}

void add_count(CLI::App& command, const char* name, int& count, int most, const std::string& help) {
  command.add_option(name, count, count > 0 ? fmt::format("{} (default {})", help, count) : help)
      ->check(CLI::Range(1, most))
      ->option_text("N");
}

void add_one(CLI::App& command, const char* name, std::string& value, const char* help) {
  command.add_option(name, value, help)->required()->option_text(" ");
}

void add_many(CLI::App& command, const char* name, std::vector<std::string>& values, const char* help) {
  command.add_option(name, values, help)->required()->option_text("...");
}

void declare_solving(CLI::App& command, SolveArguments& arguments) {
  declare_search_options(
      command, arguments.options,
      "auto (exact; the default), the published ordering or subdivision, or heuristic (a drawing and a cheap bound)");
  declare_question(command, arguments);
  declare_read_options(command, arguments.read);
  add_path(command, "--proof", arguments.proof, "PATH",
           "Write a proof for uncross-verify; a folder for several graphs");
  add_path(command, "--draw", arguments.picture.path, "PATH",
           "Write a picture, in the format of the extension; a folder for several graphs");
  declare_picture_options(command, arguments.picture);
}

void declare_solve(Commands& commands) {
  auto [solve, arguments] = commands.add("solve", "Find the crossing number of each graph", run_solve);
  add_many(solve, "GRAPH", arguments.inputs,
           "A file, - for standard input, or a name such as K7, K4,5, C4xC5, Q4 or petersen");
  declare_solving(solve, arguments);
  solve.add_flag("--json", arguments.json, "Print one JSON object per graph, with the drawing");
  add_path(solve, "--lemmas", arguments.lemmas, "DIR",
           "A folder of proofs to build on; without --proof, new proofs go there");
  add_path(solve, "--checkpoint", arguments.checkpoint, "DIR",
           "Keep the search of one graph in this folder, and resume it from there");
  solve.add_flag_callback("--no-vector", use_portable_kernels, "Use no vector instructions, to measure their gain");
}

void declare_file_commands(Commands& commands) {
  auto [draw, pictures] = commands.add("draw", "Make a picture of a saved answer or proof", run_draw);
  add_many(draw, "FILE", pictures.inputs, "The output of solve --json, - for standard input, or a proof");
  draw.add_option("-o,--output,--draw", pictures.picture.path, "The picture; a folder for several")
      ->required()
      ->option_text("PATH");
  declare_picture_options(draw, pictures.picture);
  draw.add_option("--time-limit", pictures.picture.figure.time_limit,
                  "Stop improving each picture after this long (default 30)")
      ->check(not_negative)
      ->option_text("SECONDS");

  auto [explain, proof] =
      commands.add("explain", "Check a proof, and summarise it with a sentence to cite", run_explain);
  add_one(explain, "PROOF", proof, "A file written by solve --proof");

  auto [convert, conversion] = commands.add("convert", "Write graphs in another format", run_convert);
  add_one(convert, "GRAPH", conversion.input, "As for solve");
  add_path(convert, "OUTPUT,-o,--output", conversion.output, " ",
           "A file whose extension names the format (default: standard output)");
  convert.add_option("--to", conversion.format, fmt::format("One of {}", fmt::join(output_format_names(), ", ")))
      ->type_name(fmt::format("{{{}}}", fmt::join(output_format_names(), ",")))
      ->option_text("NAME");
  declare_read_options(convert, conversion.read);

  auto [exporter, model] = commands.add(
      "export", "Write a published model, with the rows found at its root, for another solver", run_export);
  add_one(exporter, "GRAPH", model.input, "As for solve, with one graph");
  exporter.add_option("-o,--output", model.output, "A name that ends in .lp or .mps")->required()->option_text("FILE");
  declare_search_options(exporter, model.options, "ordering (the default) or subdivision");
  declare_read_options(exporter, model.read);
}

void declare_serve(Commands& commands) {
  constexpr int kMillion = 1'000'000;
  auto [serve, settings] = commands.add("serve", "Run the web service", run_serve);
  serve.add_option("--port", settings.port, "Default 8080; 0 takes a free one")
      ->check(CLI::Range(0, 65535))
      ->option_text("N");
  add_path(serve, "--data", settings.data, "DIR", "The folder of the jobs (default uncross-data)");
  add_path(serve, "--host", settings.host, "ADDRESS",
           "Where to listen (default 127.0.0.1). Any but loopback needs a token");
  serve
      .add_option("--token", settings.token,
                  "What clients must know. Better set UNCROSS_TOKEN, which other users cannot see")
      ->envname("UNCROSS_TOKEN")
      ->option_text("TEXT");
  add_count(serve, "--workers", settings.workers, kMaxThreads, "Jobs at a time (default: as many as the cores allow)");
  add_count(serve, "--threads", settings.threads, kMaxThreads, "Of each job");
  add_count(serve, "--max-seconds", settings.max_seconds, kMillion, "The longest time limit of a job");
  add_count(serve, "--max-memory", settings.max_memory, kMillion, "MiB for each job");
  add_count(serve, "--max-upload", settings.max_upload, 1024, "MiB in an upload");
  add_count(serve, "--max-queue", settings.max_queue, kMillion, "Jobs that may wait");
  add_count(serve, "--max-rate", settings.max_rate, kMillion, "Submissions a minute from one address");
}

void declare_reports(CLI::App& command, BatchArguments& arguments) {
  add_path(command, "--csv", arguments.csv, "FILE", "Also write a table for a spreadsheet");
  add_path(command, "--plot", arguments.plot, "FILE", "Also write an SVG of the share proven against time");
}

void declare_batches(Commands& commands) {
  auto [batch, many] =
      commands.add("batch", "Solve many graphs side by side, into a file that can be resumed", run_batch);
  add_many(batch, "GRAPH", many.solving.inputs, "As for solve, or a folder of files");
  batch.add_option("-o,--output", many.results, "The results, as JSON Lines. Those that are there already are kept")
      ->required()
      ->option_text("FILE");
  add_path(batch, "--shard", many.shard, "I/N", "Only every N-th graph, from the I-th on; I is from 1 to N");
  declare_reports(batch, many);
  declare_solving(batch, many.solving);

  auto [merge, shards] =
      commands.add("merge", "Summarise the result files of a batch, and notice missing or doubled work", run_merge);
  add_many(merge, "RESULTS", shards.solving.inputs, "One file for each shard");
  add_path(merge, "-o,--output", shards.results, "FILE", "Write them as one result file");
  declare_reports(merge, shards);
}

void declare_cases(Commands& commands) {
  constexpr const char* kFolder = "A folder that split made";
  auto [split, first] = commands.add("split", "Split the search of one graph into case files", run_split);
  add_one(split, "GRAPH", first.input, "As for solve, with one graph");
  add_one(split, "DIR", first.folder, "The folder to make");
  add_count(split, "--cases", first.count = 64, kMaxCases, "How many");
  declare_effort(split, first.solving.options, "Wall clock; then there may be fewer cases");
  declare_read_options(split, first.solving.read);
  add_path(split, "--lemmas", first.solving.lemmas, "DIR", "A folder of proofs to build on");

  auto [list, listed] = commands.add("cases", "Print the files of the cases that are open", run_cases);
  add_one(list, "DIR", listed.folder, kFolder);

  auto [work, some] = commands.add("work", "Solve cases, and write their results beside them", run_work);
  add_many(work, "CASE", some.cases, "A case file, or a folder for all its open cases");
  add_count(work, "--cases", some.count = 8, kMaxCases, "Into how many a case file is split if it is not finished");
  declare_effort(work, some.solving.options, "Wall clock for each; then what is left becomes new cases");

  auto [join, all] =
      commands.add("join", "Put the results of the cases together into one proof, and check it", run_join);
  add_one(join, "DIR", all.folder, kFolder);
  add_path(join, "--proof", all.solving.proof, "FILE", "Default: joined.proof in the folder");
  add_path(join, "--draw", all.solving.picture.path, "FILE", "Write a picture, in the format of the extension");
  declare_picture_options(join, all.solving.picture);
  join.add_flag("--json", all.solving.json, "Print the answer as JSON");
}

}  // namespace

int run_command_line(int argc, char** argv) {
  CLI::App app("Finds the crossing number of a graph, with a drawing and a proof.", "uncross");
  app.set_version_flag("--version", "uncross " UNCROSS_VERSION);
  app.require_subcommand(1);
  Commands commands(app);
  for (const auto declare : {declare_solve, declare_file_commands, declare_serve, declare_batches, declare_cases})
    declare(commands);
  commands.add_printer("completion", "Print the completion script for bash", bash_completion);
  commands.add_printer("man-page", "", man_page).group("");
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kAnswered : kBadInput;
  }
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));  // a proof that outgrows `ulimit -f` must not cost the answer
  return commands.run();
}

}  // namespace uncross
