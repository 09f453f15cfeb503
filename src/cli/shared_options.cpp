#include "cli/shared_options.hpp"

#include <fmt/format.h>

#include "draw/picture.hpp"
#include "io/option_names.hpp"
#include "io/read.hpp"
#include "io/text.hpp"

namespace uncross {

std::string not_negative(const std::string& text) {
  return parse_number(text) >= 0.0 ? "" : quote(text) + " is not a number, 0 or more";
}

void declare_effort(CLI::App& command, Options& options, const std::string& time_limit) {
  command.add_option("--time-limit", options.time_limit, time_limit)->check(not_negative)->option_text("SECONDS");
  command.add_option("--threads", options.threads, "Default: all cores")
      ->check(CLI::Range(1, kMaxThreads))
      ->option_text("N");
  command.add_option("--seed", options.seed, "With one thread, equal seeds give equal runs (default 1)")
      ->check(not_negative)
      ->option_text("N");
}

void declare_search_options(CLI::App& command, Options& options, const std::string& methods) {
  declare_effort(command, options, "Wall clock per graph; then the best bounds and drawing are the answer");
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

}  // namespace uncross
