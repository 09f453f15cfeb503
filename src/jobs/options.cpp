#include "jobs/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/read.hpp"
#include "formats/write.hpp"
#include "jobs/picture.hpp"

namespace uncross {
namespace {

std::vector<Option> option_table(Request& r) {
  using namespace use;
  constexpr unsigned kSolving = kSolve | kBatch;
  constexpr unsigned kEverywhere = kSolving | kPlanarize | kWeb | kPython;
  constexpr unsigned kReading = kSolving | kConvert | kPlanarize | kKuratowski | kExport | kSplit | kWeb | kPython;
  constexpr unsigned kSearching = kSolving | kPlanarize | kExport | kPython;
  constexpr unsigned kPicturing = kSolving | kDraw | kJoin;
  const auto one_of = [](const auto& names) { return fmt::format("One of {}", fmt::join(names, ", ")); };
  // clang-format off
  return {
    {"GRAPH", "...", kSolve | kRequired, &r.inputs,
     "A file, - for standard input, graph6, a list of edges, or a name such as K7, K4,5, C4xC5, Heawood or Kneser(7,3)"},
    {"GRAPH", "...", kBatch | kRequired, &r.inputs, "As for solve, or a folder of files"},
    {"GRAPH", " ", kConvert | kRequired, &r.input, "As for solve"},
    {"GRAPH", " ", kExport | kSplit | kPlanarize | kKuratowski | kRequired, &r.input, "As for solve, with one graph"},
    {"FILE", "...", kDraw | kRequired, &r.inputs, "The output of solve --json, - for standard input, or a proof"},
    {"PROOF", " ", kExplain | kRequired, &r.input, "A file written by solve --proof"},
    {"RESULTS", "...", kMerge | kRequired, &r.inputs, "One file for each shard"},
    {"CASE", "...", kWork | kRequired, &r.inputs, "A case file, or a folder for all its open cases"},
    {"DIR", " ", kSplit | kRequired, &r.folder, "The folder to make"},
    {"DIR", " ", kCases | kJoin | kRequired, &r.folder, "A folder that split made"},
    {"filename", "NAME", kWeb, &r.filename, "Names an upload, and may tell its format"},

    // The question and the search. The stored ones keep their order.
    {"variant", "NAME", kEverywhere | kAlwaysStored, &r.variant,
     "Which crossing number: plain (the default), straight-line (or rectilinear), minor, hypergraph-tree, "
     "hypergraph-point, bimodal, or simultaneous (of all the graphs together)", names_of_variants()},
    {"method", "NAME", kSolving | kPlanarize | kPython | kAlwaysStored, &r.solve.method,
     "auto (exact; the default), the published ordering, subdivision or minor-ilp, or heuristic (a drawing and a cheap "
     "bound)",
     names_of_methods()},
    {"method", "NAME", kExport, &r.solve.method, "ordering (the default) or subdivision", names_of_methods()},
    {"method", "NAME", kWeb, &r.solve.method, "auto or heuristic", {"auto", "heuristic"}},
    {"seed", "N", kSearching | kSplit | kWork | kAlwaysStored, &r.solve.seed,
     "With one thread, equal seeds give equal runs (default 1)"},
    {"time-limit", "SECONDS", kSearching | kWeb | kStored, &r.solve.time_limit,
     "Wall clock per graph; then the best bounds and drawing are the answer"},
    {"time-limit", "SECONDS", kSplit, &r.solve.time_limit, "Wall clock; then there may be fewer cases"},
    {"time-limit", "SECONDS", kWork, &r.solve.time_limit, "Wall clock for each; then what is left becomes new cases"},
    {"at-least", "K", kSolving | kPython | kStored, &r.solve.at_least,
     "Stop as soon as it is known whether the crossing number is at least K"},
    {"split", "A,B,...", kSolving | kPython | kStored, &r.splittable,
     "For minor: the vertices that may be split (default: all)"},
    {"columns", "NAME", kSearching | kStored, &r.solve.columns,
     "For ordering and subdivision: none, combinatorial (the default), or for subdivision algebraic or homogeneous",
     names_of_columns()},
    {"constraints", "A,B,...", kSearching | kStored, &r.solve.constraints,
     "For those too: all, or some of triangle, extended-triangle, parity, subgraphs, vertex-symmetry, edge-symmetry"},
    {"no-theorems", nullptr, kEverywhere | kStored, &r.solve.no_theorems,
     "Use neither the Harary-Hill nor the Zarankiewicz theorem, which are from unrefereed preprints of 2026"},
    {"pins", "NAME", kEverywhere | kStored, &r.pins,
     "For straight-line, which of the file's positions stay: marked (as by ! in DOT), all, none, or auto (the marked "
     "ones, or else all; the default)", {"auto", "marked", "all", "none"}},
    {"positions", "FILE", kSolving | kPlanarize | kPython | kStored, &r.positions,
     "For straight-line: a table of vertex, x and y, whose vertices stay there"},
    {"threads", "N", kSearching | kSplit | kWork, &r.solve.threads, "Default: all cores", {}, 1, kMaxThreads},
    {"memory-limit", "MIB", kSolving | kSplit | kPython, &r.solve.memory_limit,
     "Near this, searches take turns or are cut short (default: all that there is)", {}, 16, 1 << 30},
    {"lemmas", "DIR", kSolve, &r.solve.lemmas, "A folder of proofs to build on; without --proof, new proofs go there"},
    {"lemmas", "DIR", kSplit, &r.solve.lemmas, "A folder of proofs to build on"},
    {"checkpoint", "DIR", kSolve, &r.folder, "Keep the search of one graph in this folder, and resume it from there"},
    {"no-vector", nullptr, kSolve, &r.no_vector, "Use no vector instructions, to measure their gain"},
    {"cases", "N", kSplit, &r.first_cases, "How many", {}, 1, kMaxCases},
    {"cases", "N", kWork, &r.further_cases, "Into how many a case file is split if it is not finished", {}, 1,
     kMaxCases},

    // Reading. A batch notices a change in these by the fingerprints of its graphs.
    {"format", "NAME", kReading, &r.read.format, "Default: detected. " + one_of(format_names()), format_names()},
    {"weights", "ATTRIBUTE", kReading, &r.read.weights,
     "Edge weights: a crossing costs their product, and inf is uncrossable"},
    {"uncrossable", "ATTRIBUTE", kReading, &r.read.uncrossable,
     "Nothing may cross the edges for which this is true"},
    {"header", "yes|no", kReading, &r.read.header, "Whether an edge list starts with a header row (default: detected)",
     {}, 0, 0, nullptr, {"yes", "no"}},
    {"ends", "A,B", kReading, &r.read.ends,
     "The two columns of a table that hold the ends of an edge, by heading or by number from 1 (default: detected)"},
    {"separator", "CHARACTER", kReading, &r.read.separator, "Between the cells of a table (default: detected)", {}, 0,
     0, nullptr, {"space", "tab"}},
    {"comments", "yes|no", kReading, &r.read.comments,
     "Whether # and % start comments in a table, or belong to names (default: detected)", {}, 0, 0, nullptr,
     {"yes", "no"}},
    {"sheet", "NAME", kReading, &r.read.sheet, "Which sheet of an .xlsx workbook"},
    {"names", "ATTRIBUTE", kReading, &r.read.names, "Name the vertices by this attribute, such as label or id"},
    {"simple", nullptr, kReading, &r.read.simple, "Drop loops, and merge parallel edges into one"},
    {"merge-output-gates", nullptr, kSolving | kWeb | kPython, &r.read.merge_output_gates,
     "In a netlist, make the gate of each output part of its net"},

    // What is written.
    {"json", nullptr, kSolve | kJoin, &r.json, "Print one JSON object per graph, with the drawing"},
    {"proof", "PATH", kSolving, &r.solve.proof, "Write a proof for uncross-verify; a folder for several graphs"},
    {"proof", "FILE", kJoin, &r.solve.proof, "Default: joined.proof in the folder"},
    {"draw", "PATH", kSolving | kJoin, &r.picture.path,
     "Write a picture, in the format of the extension; a folder for several graphs"},
    {"output", "PATH", kDraw | kRequired, &r.picture.path, "The picture; a folder for several", {}, 0, 0, "-o,--draw"},
    {"draw-format", "NAME", kPicturing, &r.picture.format,
     fmt::format("{} (default: by the extension, and svg in a folder)", kPictureFormats), {}, 0, 0, nullptr,
     {"svg", "pdf", "png", "tikz", "tex", "graphml", "dot", "json"}},
    {"mark-crossings", nullptr, kPicturing, &r.picture.mark_crossings, "Put a red ring around each crossing"},
    {"no-labels", nullptr, kPicturing, &r.picture.no_labels, "Draw vertices as dots without names"},
    {"time-limit", "SECONDS", kDraw, &r.picture.time_limit, "Stop improving each picture after this long (default 30)"},
    {"output", " ", kConvert | kPlanarize | kKuratowski, &r.output,
     "A file whose extension names the format (default: standard output)", {}, 0, 0, "OUTPUT,-o"},
    {"to", "NAME", kConvert | kPlanarize | kKuratowski, &r.output_format, one_of(output_format_names()), {}, 0, 0, nullptr,
     output_format_names()},
    {"output", "FILE", kExport | kRequired, &r.output, "A name that ends in .lp or .mps", {}, 0, 0, "-o"},
    {"output", "FILE", kBatch | kRequired, &r.output,
     "The results, as JSON Lines. Those that are there already are kept", {}, 0, 0, "-o"},
    {"output", "FILE", kMerge, &r.output, "Write them as one result file", {}, 0, 0, "-o"},
    {"shard", "I/N", kBatch, &r.shard, "Only every N-th graph, from the I-th on; I is from 1 to N"},
    {"counts-only", nullptr, kBatch | kStored, &r.counts_only,
     "For millions of small graphs: keep just the count for each value, the highest graphs and the open ones"},
    {"csv", "FILE", kBatch | kMerge, &r.csv, "Also write a table for a spreadsheet"},
    {"plot", "FILE", kBatch | kMerge, &r.plot, "Also write an SVG of the share proven against time"},

    // The server.
    {"port", "N", kServe, &r.serve.port, "0 takes a free one", {}, 0, 65535},
    {"data", "DIR", kServe, &r.serve.data, "The folder of the jobs (default uncross-data)"},
    {"host", "ADDRESS", kServe, &r.serve.host, "Where to listen (default 127.0.0.1). Any but loopback needs a token"},
    {"token", "TEXT", kServe, &r.serve.token,
     "What clients must know. Better set UNCROSS_TOKEN, which other users cannot see"},
    {"workers", "N", kServe, &r.serve.workers, "Jobs at a time (default: as many as the cores allow)", {}, 1,
     kMaxThreads},
    {"threads", "N", kServe, &r.serve.threads, "Of each job", {}, 1, kMaxThreads},
    {"max-seconds", "N", kServe, &r.serve.max_seconds, "The longest time limit of a job"},
    {"max-memory", "N", kServe, &r.serve.max_memory, "MiB for each job"},
    {"max-upload", "N", kServe, &r.serve.max_upload, "MiB in an upload", {}, 1, 1024},
    {"max-queue", "N", kServe, &r.serve.max_queue, "Jobs that may wait"},
    {"max-rate", "N", kServe, &r.serve.max_rate, "Submissions a minute from one address"},
    {"keep-days", "N", kServe, &r.serve.keep_days, "Delete finished jobs this long after they came (default: never)"},
    {"no-reuse", nullptr, kServe, &r.serve.no_reuse, "Solve every job afresh, also if its sender had the same graph solved"},
  };
  // clang-format on
}

}  // namespace

std::vector<Option> options_of(Request& request, unsigned uses) {
  std::vector<Option> options = option_table(request);
  std::erase_if(options, [&](const Option& option) { return (option.uses & uses) == 0; });
  return options;
}

void set_option(Request& request, unsigned uses, const std::string& name, const std::string& text) {
  std::string wanted = name;
  std::ranges::replace(wanted, '_', '-');
  for (const Option& option : options_of(request, uses)) {
    if (option.name == wanted) return option.set(text);
  }
  throw std::invalid_argument("there is no option " + quote(name));
}

std::string stored_options(Request request) {
  Request usual;
  const std::vector<Option> defaults = options_of(usual, use::kStored);
  auto standard = defaults.begin();
  std::string line;
  for (const Option& option : options_of(request, use::kStored)) {
    if (option.texts() == (standard++)->texts() && (option.uses & use::kAlwaysStored) != use::kAlwaysStored) continue;
    // Version 1 of the result file has these two as numbers, and without hyphens.
    const bool is_coded = option.name == "columns" || option.name == "constraints";
    for (const std::string& text : option.texts())
      line += fmt::format(" {}{} {}", is_coded ? "" : "--", option.name, text);
  }
  return line.substr(1);
}

}  // namespace uncross
