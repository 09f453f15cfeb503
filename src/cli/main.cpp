// The command line of uncross.
#include <CLI/CLI.hpp>
#include <csignal>

#include "cli/exit_status.hpp"
#include "cli/explain_command.hpp"
#include "cli/export_command.hpp"
#include "cli/method_options.hpp"
#include "cli/solve_command.hpp"
#include "io/read.hpp"
#include "io/text.hpp"
#include "lp/kernels.hpp"

namespace uncross {
namespace {

void declare_search_options(CLI::App& command, Options& options, const std::string& methods) {
  const auto not_negative = [](const std::string& text) {
    return parse_number(text) >= 0.0 ? "" : quote(text) + " is not a number, 0 or more";
  };
  command
      .add_option("--time-limit", options.time_limit,
                  "Wall clock per graph; then the best bounds and drawing are the answer")
      ->check(not_negative)
      ->option_text("SECONDS");
  command.add_option("--threads", options.threads, "Default: all cores")
      ->check(CLI::Range(1, kMaxThreads))
      ->option_text("N");
  command.add_option("--seed", options.seed, "With one thread, equal seeds give equal runs (default 1)")
      ->check(not_negative)
      ->option_text("N");
  command
      .add_option_function<std::string>(
          "--method", [&](const std::string& name) { options.method = method_named(name); }, methods)
      ->option_text("NAME");
  command
      .add_option_function<std::string>(
          "--columns", [&](const std::string& name) { options.columns = columns_named(name); },
          "For ordering and subdivision: none, combinatorial (the default), or for subdivision algebraic or "
          "homogeneous")
      ->option_text("NAME");
  command
      .add_option_function<std::string>(
          "--constraints", [&](const std::string& names) { options.constraints = constraints_named(names); },
          "For those too: all, or some of triangle, extended-triangle, parity, subgraphs, vertex-symmetry, "
          "edge-symmetry")
      ->option_text("A,B,...");
}

void declare_question(CLI::App& command, SolveArguments& arguments) {
  command
      .add_option("--at-least", arguments.options.at_least,
                  "Stop as soon as it is known whether the crossing number is at least K")
      ->check(CLI::Range(Cost{0}, kInfinite / 2))
      ->option_text("K");
  command
      .add_option_function<std::string>(
          "--variant", [&](const std::string& name) { arguments.variant = variant_named(name); },
          "Which crossing number: plain (the default), minor, hypergraph-tree, hypergraph-point, bimodal, or "
          "simultaneous (of all the graphs together)")
      ->option_text("NAME");
  command.add_option("--split", arguments.splittable, "For minor: the vertices that may be split (default: all)")
      ->allow_extra_args(false)
      ->option_text("A,B,...");
  command.add_flag("--merge-output-gates", arguments.read.merge_output_gates,
                   "In a netlist, make the gate of each output part of its net");
}

void declare_read_options(CLI::App& command, ReadOptions& options) {
  command
      .add_option("--format", options.format,
                  "graphml, gml, graph6, sparse6, edgelist, bench, hmetis or hyperedges (default: detected)")
      ->check(CLI::IsMember(std::vector<std::string>(kFormatNames.begin(), kFormatNames.end())))
      ->option_text("NAME");
  command
      .add_option("--weights", options.weights, "Edge weights: a crossing costs their product, and inf is uncrossable")
      ->option_text("ATTRIBUTE");
  command.add_option("--uncrossable", options.uncrossable, "Nothing may cross the edges for which this is true")
      ->option_text("ATTRIBUTE");
  command
      .add_option_function<std::string>(
          "--header", [&](const std::string& value) { options.header = value == "yes"; },
          "Whether an edge list starts with a header row (default: detected)")
      ->check(CLI::IsMember({"yes", "no"}))
      ->option_text("yes|no");
}

int run(int argc, char** argv) {
  CLI::App app("Finds the crossing number of a graph, with a drawing and a proof.", "uncross");
  app.set_version_flag("--version", "uncross " UNCROSS_VERSION);
  app.require_subcommand(1);

  SolveArguments arguments;
  CLI::App& solve = *app.add_subcommand("solve", "Find the crossing number of each graph");
  solve
      .add_option("GRAPH", arguments.inputs,
                  "A file, - for standard input, or a name such as K7, K4,5, C4xC5, Q4 or petersen")
      ->required()
      ->option_text("...");
  declare_search_options(
      solve, arguments.options,
      "auto (exact; the default), the published ordering or subdivision, or heuristic (a drawing and a cheap bound)");
  declare_question(solve, arguments);
  declare_read_options(solve, arguments.read);
  solve.add_flag("--json", arguments.json, "Print one JSON object per graph, with the drawing");
  solve.add_option("--proof", arguments.proof, "Write a proof for uncross-verify; a folder for several graphs")
      ->option_text("PATH");

  solve
      .add_option("--lemmas", arguments.lemmas, "A folder of proofs to build on; without --proof, new proofs go there")
      ->option_text("DIR");

  solve.add_flag_callback("--no-vector", use_portable_kernels, "Use no vector instructions, to measure their gain");

  ExportArguments model;
  CLI::App& exporter =
      *app.add_subcommand("export", "Write a published model, with the rows found at its root, for another solver");
  exporter.add_option("GRAPH", model.input, "As for solve, with one graph")->required()->option_text(" ");
  exporter.add_option("-o,--output", model.output, "A name that ends in .lp or .mps")->required()->option_text("FILE");
  declare_search_options(exporter, model.options, "ordering (the default) or subdivision");
  declare_read_options(exporter, model.read);

  std::string proof;
  CLI::App& explain = *app.add_subcommand("explain", "Check a proof, and summarise it with a sentence to cite");
  explain.add_option("PROOF", proof, "A file written by solve --proof")->required()->option_text(" ");

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kAnswered : kBadInput;
  }
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));  // a proof that outgrows `ulimit -f` must not cost the answer
  if (exporter.parsed()) return run_export(model);
  return solve.parsed() ? run_solve(arguments) : run_explain(proof);
}

}  // namespace
}  // namespace uncross

int main(int argc, char** argv) {
  try {
    return uncross::run(argc, argv);
  } catch (const std::exception& error) {
    uncross::complain(uncross::printable(error.what()));
    return uncross::kBadInput;
  }
}
