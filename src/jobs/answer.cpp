#include "jobs/answer.hpp"

#include <fmt/core.h>

#include <map>

#include "base/size.hpp"
#include "base/text.hpp"
#include "proof/theorems.hpp"

namespace uncross {

std::string_view Answer::status() const {
  if (found.result.status() == Status::kNoDrawing) return "no_drawing";
  return found.result.status() == Status::kOptimal ? "optimal" : "bounds";
}

std::optional<bool> Answer::holds() const {
  if (at_least && found.result.lower_bound >= at_least) return true;
  return found.result.upper_bound < at_least ? std::optional(false) : std::nullopt;
}

std::string_view Answer::proof_covers() const {
  if (!found.proves_lower_bound) return "drawing";
  const bool lacks_drawing = proof_is_witness || (!found.result.drawing && found.coordinates.empty());
  return lacks_drawing && found.result.upper_bound != kInfinite ? "lower_bound" : "bounds";
}

std::vector<std::string> Answer::notes() const {
  std::vector<std::string> all = question.notes;
  if (!found.result.theorems.empty())
    all.push_back("the lower bound rests on " + describe_theorems(found.result.theorems));
  all.insert(all.end(), found.result.notes.begin(), found.result.notes.end());
  return all;
}

std::string describe_bounds(Cost lower_bound, Cost upper_bound, std::string_view variant) {
  if (lower_bound == kInfinite)
    return fmt::format("no {}drawing: each one crosses an uncrossable edge", variant == "bimodal" ? "bimodal " : "");
  const std::string number = variant == "plain" ? "crossing number" : fmt::format("{} crossing number", variant);
  if (lower_bound == upper_bound) return fmt::format("{} {}", number, lower_bound);
  if (upper_bound == kInfinite) return fmt::format("{} at least {}", number, lower_bound);
  return fmt::format("{} between {} and {}", number, lower_bound, upper_bound);
}

std::vector<std::string> Answer::drawn_names() const {
  std::vector<std::string> names = question.vertex_names;
  std::map<VertexId, int> further_parts;
  for (VertexId v = size_of(names); v < found.drawn.vertices; ++v) {
    const VertexId origin = found.origin[v];
    names.push_back(fmt::format("{}~{}", names[origin], ++further_parts[origin] + 1));
  }
  return names;
}

std::string as_text(const Answer& answer) {
  const Result& result = answer.found.result;
  const Question& question = answer.question;
  const char* const known = answer.holds() == true ? "yes" : "no";
  const std::string asked =
      answer.at_least ? fmt::format("at least {}: {}; ", *answer.at_least, answer.holds() ? known : "unknown") : "";
  const std::string graphs =
      question.graph_names.empty() ? "" : counted(std::ssize(question.graph_names), "graph", "graphs") + ", ";
  std::string text = fmt::format("{}: {}{} ({}{}{}, {}, {:.3f} s)\n", printable(question.name), asked,
                                 describe_bounds(result.lower_bound, result.upper_bound, question.problem()),
                                 result.status() == Status::kOptimal ? "optimal; " : "", graphs,
                                 counted(question.vertices(), "vertex", "vertices"),
                                 question.hyperedges ? counted(question.edges(), "hyperedge", "hyperedges")
                                                     : counted(question.edges(), "edge", "edges"),
                                 result.seconds);
  for (const std::string& note : answer.notes()) text += fmt::format("  note: {}\n", printable(note));
  if (!question.format.empty() && question.format != "name" && !question.is_one_of_several)
    text += fmt::format("  read as: {}\n", printable(describe_reading(question)));
  if (!answer.proof.empty()) {
    const std::string_view covers = answer.proof_covers();
    const char* const part = covers == "drawing" ? " of the drawing alone" : " of the lower bound alone";
    text += fmt::format("  proof{}: {}\n", covers == "bounds" ? "" : part, printable(answer.proof));
  }
  if (!answer.picture.empty()) text += fmt::format("  picture: {}\n", printable(answer.picture));
  return text;
}

}  // namespace uncross
