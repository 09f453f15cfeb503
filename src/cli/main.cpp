// The command line of uncross.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <csignal>

#include "cli/convert_command.hpp"
#include "cli/draw_command.hpp"
#include "cli/exit_status.hpp"
#include "cli/explain_command.hpp"
#include "cli/export_command.hpp"
#include "cli/manual.hpp"
#include "cli/solve_command.hpp"
#include "draw/picture.hpp"
#include "io/option_names.hpp"
#include "io/read.hpp"
#include "io/text.hpp"
#include "lp/kernels.hpp"

namespace uncross {
namespace {

std::string not_negative(const std::string& text) {
  return parse_number(text) >= 0.0 ? "" : quote(text) + " is not a number, 0 or more";
}

void declare_search_options(CLI::App& command, Options& options, const std::string& methods) {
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
      ->type_name("{auto,ordering,subdivision,heuristic}")
      ->option_text("NAME");
  command
      .add_option_function<std::string>(
          "--columns", [&](const std::string& name) { options.columns = columns_named(name); },
          "For ordering and subdivision: none, combinatorial (the default), or for subdivision algebraic or "
          "homogeneous")
      ->type_name("{none,combinatorial,algebraic,homogeneous}")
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
      ->type_name("{plain,minor,hypergraph-tree,hypergraph-point,bimodal,simultaneous}")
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
                  fmt::format("Default: detected. One of {}", fmt::join(format_names(), ", ")))
      ->check(CLI::IsMember(format_names()))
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
  command.add_option("--names", options.names, "Name the vertices by this attribute, such as label or id")
      ->option_text("ATTRIBUTE");
  command.add_flag("--simple", options.simple, "Drop loops, and merge parallel edges into one");
}

void declare_picture_options(CLI::App& command, PictureArguments& picture) {
  command
      .add_option("--draw-format", picture.format,
                  fmt::format("{} (default: by the extension, and svg in a folder)", kPictureFormats))
      ->type_name("{svg,pdf,png,tikz,tex,graphml,dot,json}")
      ->option_text("NAME");
  command.add_flag("--mark-crossings", picture.figure.mark_crossings, "Put a red ring around each crossing");
  command.add_flag_callback(
      "--no-labels", [&] { picture.figure.labels = false; }, "Draw vertices as dots without names");
}

CLI::App& declare_draw(CLI::App& app, DrawArguments& arguments) {
  CLI::App& draw = *app.add_subcommand("draw", "Make a picture of a saved answer or proof");
  draw.add_option("FILE", arguments.inputs, "The output of solve --json, - for standard input, or a proof")
      ->required()
      ->option_text("...");
  draw.add_option("-o,--output,--draw", arguments.picture.path, "The picture; a folder for several")
      ->required()
      ->option_text("PATH");
  declare_picture_options(draw, arguments.picture);
  draw.add_option("--time-limit", arguments.picture.figure.time_limit,
                  "Stop improving each picture after this long (default 30)")
      ->check(not_negative)
      ->option_text("SECONDS");
  return draw;
}

CLI::App& declare_convert(CLI::App& app, ConvertArguments& arguments) {
  CLI::App& convert = *app.add_subcommand("convert", "Write graphs in another format");
  convert.add_option("GRAPH", arguments.input, "As for solve")->required()->option_text(" ");
  convert
      .add_option("OUTPUT,-o,--output", arguments.output,
                  "A file whose extension names the format (default: standard output)")
      ->option_text(" ");
  convert.add_option("--to", arguments.format, fmt::format("One of {}", fmt::join(output_format_names(), ", ")))
      ->type_name(fmt::format("{{{}}}", fmt::join(output_format_names(), ",")))
      ->option_text("NAME");
  declare_read_options(convert, arguments.read);
  return convert;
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
      .add_option("--draw", arguments.picture.path,
                  "Write a picture, in the format of the extension; a folder for several graphs")
      ->option_text("PATH");
  declare_picture_options(solve, arguments.picture);
  solve
      .add_option("--lemmas", arguments.lemmas, "A folder of proofs to build on; without --proof, new proofs go there")
      ->option_text("DIR");

  solve.add_flag_callback("--no-vector", use_portable_kernels, "Use no vector instructions, to measure their gain");

  DrawArguments pictures;
  const CLI::App& draw = declare_draw(app, pictures);
  ConvertArguments conversion;
  const CLI::App& convert = declare_convert(app, conversion);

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

  const CLI::App& completion = *app.add_subcommand("completion", "Print the completion script for bash");
  const CLI::App& manual = *app.add_subcommand("man-page")->group("");

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kAnswered : kBadInput;
  }
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));  // a proof that outgrows `ulimit -f` must not cost the answer
  if (completion.parsed() || manual.parsed()) {
    fmt::print("{}", manual.parsed() ? man_page(app) : bash_completion(app));
    return kAnswered;
  }
  if (draw.parsed()) return run_draw(pictures);
  if (convert.parsed()) return run_convert(conversion);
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
