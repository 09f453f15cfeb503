// `uncross explain`: has a proof checked, and summarises it.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/text.hpp"
#include "cli/commands.hpp"
#include "proof/census.hpp"
#include "proof/checker_process.hpp"

namespace uncross {
namespace {

std::string size_of_graph(std::int64_t vertices, std::int64_t edges) {
  return counted(vertices, "vertex", "vertices") + " and " + counted(edges, "edge", "edges");
}

std::int64_t uses(const Census& census, std::string_view word) {
  const auto found = census.words.find(word);
  return found == census.words.end() ? 0 : found->second;
}

std::string reductions(const Census& census) {
  std::vector<Census::Piece> cores = census.pieces;
  const auto nested =
      static_cast<std::int64_t>(std::erase_if(cores, [](const Census::Piece& piece) { return piece.parent != 0; }));
  if (cores.empty()) return "none needed";
  const auto largest =
      *std::max_element(cores.begin(), cores.end(), [](const auto& a, const auto& b) { return a.edges < b.edges; });
  return fmt::format("{}{} with {}{}", counted(std::ssize(cores), "core", "cores"),
                     cores.size() > 1 ? ", the largest" : "", size_of_graph(largest.vertices, largest.edges),
                     nested == 0 ? "" : "; within, " + counted(nested, "smaller piece", "smaller pieces"));
}

std::string tree(const Census& census) {
  const std::int64_t searches = uses(census, "search");
  const std::int64_t splits = uses(census, "split") + uses(census, "orbit") + uses(census, "odd") + uses(census, "cap");
  if (searches == 0) return "none needed";
  return fmt::format("{} ({}), {}", counted(searches + 2 * splits, "case", "cases"),
                     counted(searches + splits, "leaf", "leaves"),
                     counted(uses(census, "bound"), "bound step", "bound steps"));
}

std::string rules(const Census& census) {
  std::vector<std::string> used;
  for (const std::string_view rule :
       {"ear",    "cycles",  "walk",    "rotation",    "order",   "kuratowski", "copy",   "clique", "needs",
        "either", "cyclic",  "shadow",  "triangle",    "assumed", "odd",        "sort",   "orbit",  "parity",
        "lemma",  "include", "euler",   "theorem",     "route",   "sum",        "along",  "cap",    "average",
        "extend", "coset",   "drawing", "coordinates", "part",    "count",      "attach", "flip",   "pack"}) {
    if (uses(census, rule) > 0) used.push_back(fmt::format("{} {}", rule, uses(census, rule)));
  }
  return used.empty() ? "none" : fmt::format("{}", fmt::join(used, ", "));
}

// What the number depends on besides the vertices and edges.
std::string conditions(const Verdict& verdict) {
  constexpr std::size_t kMostListed = 20;
  if (verdict.variant.starts_with("hypergraph")) return ", as the incidence graph of a hypergraph,";
  if (verdict.variant == "simultaneous") return ", as the union of the graphs that the proof lists,";
  if (verdict.variant != "restricted-minor") return "";
  const std::vector<VertexId>& marked = verdict.splittable;
  if (marked.empty()) return ", if no vertex may be split,";
  if (marked.size() > kMostListed) return fmt::format(", if only {} of its vertices may be split,", marked.size());
  return fmt::format(", if only the vertices numbered {} may be split,", fmt::join(marked, ", "));
}

std::string citation(const Verdict& verdict, const Census& census) {
  const std::string fact = verdict.lower_bound == kInfinite
                               ? fmt::format("no {}drawing that spares its uncrossable edges",
                                             verdict.variant == "bimodal" ? "bimodal " : "")
                               : describe_bounds(verdict.lower_bound, verdict.upper_bound, verdict.variant);
  return fmt::format(
      "The {}graph with {}{} has {}, by a computer proof (uncross proof format {}, SHA-256 {}) that was checked with "
      "uncross-verify.{}",
      verdict.is_weighted ? "weighted " : "", size_of_graph(verdict.vertices, verdict.edges), conditions(verdict), fact,
      census.version, census.sha256,
      verdict.theorems.empty() ? "" : " The lower bound rests on " + describe_theorems(verdict.theorems) + ".");
}

}  // namespace

int run_explain(const Request& request) {
  const std::string& path = request.input;
  if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
    complain(path + ": no such file");
    return kBadInput;
  }
  const Verdict verdict = run_checker(path, Stop());
  if (!verdict.rejection.empty()) {
    complain(path + ": the proof is rejected: " + verdict.rejection);
    return kProofRejected;
  }
  const Census census = take_census(path);
  fmt::print("proof       {} ({} bytes, format {})\n", printable(path), std::filesystem::file_size(path),
             census.version);
  fmt::print(
      "graph       {}{}\n", size_of_graph(verdict.vertices, verdict.edges),
      census.weighted_edges > 0 ? fmt::format(", {} of them weighted or uncrossable", census.weighted_edges) : "");
  fmt::print("statement   {} (accepted by uncross-verify)\n",
             describe_bounds(verdict.lower_bound, verdict.upper_bound, verdict.variant));
  if (!verdict.theorems.empty()) fmt::print("rests on    {}\n", describe_theorems(verdict.theorems));
  fmt::print("reductions  {}\nsearch      {}\nrules used  {}\n", reductions(census), tree(census), rules(census));
  fmt::print("SHA-256     {}\n\nTo cite:\n{}\n", census.sha256, citation(verdict, census));
  return kAnswered;
}

}  // namespace uncross
