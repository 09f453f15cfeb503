// uncross: makes the command line from the option table, and runs one command.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <csignal>

#include "cli/commands.hpp"
#include "cli/manual.hpp"
#include "jobs/options.hpp"

namespace uncross {
namespace {

struct Command {
  const char* name;
  unsigned use;
  int (*run)(const Request&);
  const char* help;
};

constexpr auto kCommands = std::to_array<Command>({
    {"solve", use::kSolve, run_solve, "Find the crossing number of each graph"},
    {"draw", use::kDraw, run_draw, "Make a picture of a saved answer or proof"},
    {"explain", use::kExplain, run_explain, "Check a proof, and summarise it with a sentence to cite"},
    {"convert", use::kConvert, run_convert, "Write graphs in another format"},
    {"planarize", use::kPlanarize, run_planarize, "Write the planar graph that has a vertex for each crossing"},
    {"kuratowski", use::kKuratowski, run_kuratowski, "Say why a graph is not planar, by a subdivision of K5 or K3,3"},
    {"export", use::kExport, run_export,
     "Write a published model, with the rows found at its root, for another solver"},
    {"serve", use::kServe, run_serve, "Run the web service"},
    {"batch", use::kBatch, run_batch, "Solve many graphs side by side, into a file that can be resumed"},
    {"merge", use::kMerge, run_merge, "Summarise the result files of a batch, and notice missing or doubled work"},
    {"split", use::kSplit, run_split, "Split the search of one graph into case files"},
    {"cases", use::kCases, run_cases, "Print the files of the cases that are open"},
    {"work", use::kWork, run_work, "Solve cases, and write their results beside them"},
    {"join", use::kJoin, run_join, "Put the results of the cases together into one proof, and check it"},
});

// CLI11 would take "[(0,1),(1,2)]" apart at its commas, so such an argument has this after it while it is parsed.
constexpr char kBracketGuard = '\0';

// In the reverse order, as CLI11 wants them.
std::vector<std::string> guarded_arguments(int argc, char** argv) {
  std::vector<std::string> arguments(argv + std::min(argc, 1), argv + argc);
  for (std::string& argument : arguments) {
    if (argument.starts_with('[') && argument.ends_with(']')) argument += kBracketGuard;
  }
  return {arguments.rbegin(), arguments.rend()};
}

void declare(CLI::App& command, const Option& option) {
  const bool has_flag = std::islower(option.name[0]) != 0;
  const std::string names =
      (option.also == nullptr ? "" : std::string(option.also) + ",") + (has_flag ? "--" : "") + option.name;
  if (option.value == nullptr) {
    command.add_flag_function(
        names, [option](std::int64_t count) { option.set(count > 0 ? "yes" : "no"); }, option.help);
    return;
  }
  const auto* const count = std::get_if<int*>(&option.field);
  const auto set_all = [option](const std::vector<std::string>& texts) {
    for (const std::string& text : texts) option.set(text.substr(0, text.find(kBracketGuard)));
    return true;
  };
  CLI::Option* const added = command.add_option(
      names, set_all,
      count != nullptr && **count > 0 ? fmt::format("{} (default {})", option.help, **count) : option.help);
  if (std::holds_alternative<std::vector<std::string>*>(option.field))
    added->expected(1, -1)->allow_extra_args(!has_flag)->take_all();
  const std::vector<std::string>& offered = option.choices.empty() ? option.hints : option.choices;
  if (!offered.empty()) added->type_name(fmt::format("{{{}}}", fmt::join(offered, ",")));
  added->required((option.uses & use::kRequired) != 0)->option_text(option.value);
}

int run_command_line(int argc, char** argv) {
  CLI::App app("Finds the crossing number of a graph, with a drawing and a proof.", "uncross");
  app.set_version_flag("--version", "uncross " UNCROSS_VERSION);
  app.require_subcommand(1);
  Request request;
  const std::vector<Option> options = options_of(request, ~0U);
  for (const Command& command : kCommands) {
    CLI::App& declared = *app.add_subcommand(command.name, command.help);
    for (const Option& option : options) {
      if ((option.uses & command.use) != 0) declare(declared, option);
    }
  }
  app.get_subcommand("export")->preparse_callback([&](std::size_t) { request.solve.method = Method::kOrdering; });
  app.add_subcommand("completion", "Print the completion script for bash");
  app.add_subcommand("man-page")->group("");
  try {
    app.parse(guarded_arguments(argc, argv));
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kAnswered : kBadInput;
  }
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));  // a proof that outgrows `ulimit -f` must not cost the answer
  for (const Command& command : kCommands) {
    if (app.got_subcommand(command.name)) return command.run(request);
  }
  fmt::print("{}", app.got_subcommand("completion") ? bash_completion(app) : man_page(app));
  return kAnswered;
}

}  // namespace
}  // namespace uncross

int main(int argc, char** argv) {
  try {
    return uncross::run_command_line(argc, argv);
  } catch (const std::bad_alloc&) {
    uncross::complain("out of memory");
    return uncross::kBadInput;
  } catch (const std::exception& error) {
    uncross::complain(error.what());
    return uncross::kBadInput;
  }
}
