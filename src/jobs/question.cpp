#include "jobs/question.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_map>

#include "base/size.hpp"
#include "base/text.hpp"
#include "formats/hypergraph_builder.hpp"
#include "formats/positions.hpp"
#include "formats/text/unicode.hpp"
#include "graph/basics.hpp"
#include "solver/validate.hpp"

namespace uncross {
namespace {

std::unordered_map<std::string, VertexId> numbers_of(const std::vector<std::string>& names) {
  std::unordered_map<std::string, VertexId> numbers;
  for (VertexId v = 0; v < size_of(names); ++v) numbers.emplace(composed(names[v]), v);
  return numbers;
}

// Each of `lists` is a name, or several with commas between them; none stands for all.
std::vector<bool> named_vertices(const std::vector<std::string>& names, const std::vector<std::string>& lists) {
  std::vector<bool> marked(names.size(), lists.empty());
  if (lists.empty()) return marked;
  const auto numbers = numbers_of(names);
  for (const std::string& list : lists) {
    for (std::size_t start = 0; start < list.size();) {
      const std::size_t end =
          numbers.contains(composed(list)) ? list.size() : std::min(list.find(',', start), list.size());
      const std::string name = composed(trimmed(std::string_view(list).substr(start, end - start)));
      if (!numbers.contains(name)) throw InputError(fmt::format("--split: there is no vertex {}", quote(name)));
      marked[numbers.at(name)] = true;
      start = end + 1;
    }
  }
  return marked;
}

void require_graph(const InputGraph& input) {
  if (input.hyperedges)
    throw InputError("this is a hypergraph; add --variant hypergraph-tree or --variant hypergraph-point");
}

Positions given_positions(InputGraph& input, const Request& request) {
  if (!request.positions.empty()) read_position_table(request.positions, input);
  Positions positions = positions_of(input, request.pins);
  if (request.pins == "auto" && !positions.is_pinned.empty() &&
      std::ranges::all_of(positions.is_pinned, std::identity()))
    input.notes.emplace_back("every vertex was given a position, so none has moved; --pins none frees them");
  return positions;
}

// The first graph that gives an attribute decides it, but arrows add up.
void add_edge_looks(Looks& all, EdgeId e, const InputGraph& input, EdgeId own, bool is_turned) {
  std::string_view way = input.looks.edges.value(own, "dir");
  if (way.empty() && input.directions == Directions::kDeclared) way = "forward";
  const bool at_head = all.has_arrow(e, true) || way == "both" || way == (is_turned ? "back" : "forward");
  const bool at_tail = all.has_arrow(e, false) || way == "both" || way == (is_turned ? "forward" : "back");
  all.edges.add(e, input.looks.edges[own]);
  if (at_head || at_tail) all.edges.set(e, "dir", !at_tail ? "forward" : at_head ? "both" : "back");
}

}  // namespace

Question question_about(NamedInput named, const Request& request) {
  if (const auto* error = std::get_if<InputError>(&named.content)) throw InputError(*error);
  auto& input = std::get<InputGraph>(named.content);
  const Variant variant = request.variant;
  std::vector<bool> marked;
  if (is_about_hypergraphs(variant)) {
    if (!input.hyperedges) input = as_hypergraph(std::move(input));
    marked.assign(input.graph.vertices - *input.hyperedges, false);
    marked.resize(input.graph.vertices, true);
  } else {
    require_graph(input);
  }
  if (variant == Variant::kMinor) marked = named_vertices(input.vertex_names, request.splittable);
  if (variant == Variant::kBimodal && input.directions == Directions::kNone)
    throw InputError(
        "the variant bimodal needs directed edges, as in an edge list, DOT, GraphML or a directed graph in Python");
  if (variant == Variant::kBimodal && input.directions == Directions::kMixed)
    throw InputError("the variant bimodal needs a direction for every edge, and the file calls some undirected");
  if (variant == Variant::kBimodal && input.directions == Directions::kDisclaimed)
    input.notes.emplace_back("the file calls the graph undirected; its edges were taken to run from source to target");
  Positions positions;
  if (variant == Variant::kStraightLine) {
    positions = given_positions(input, request);
    marked = std::move(positions.is_pinned);
  }
  input.looks.is_directed |= input.directions == Directions::kDeclared || variant == Variant::kBimodal;
  return {.name = std::move(named.name),
          .instance = {variant, std::move(input.graph), std::move(marked), {}, std::move(positions.at)},
          .vertex_names = std::move(input.vertex_names),
          .notes = std::move(input.notes),
          .hyperedges = input.hyperedges,
          .read_seconds = named.read_seconds,
          .format = std::move(input.format),
          .columns = std::move(input.columns),
          .is_one_of_several = named.is_one_of_several,
          .looks = std::move(input.looks)};
}

Question question_about(const std::string& name, std::vector<InputGraph> inputs, const Request& request) {
  if (request.variant != Variant::kSimultaneous)
    return question_about({.name = name, .content = std::move(inputs.at(0))}, request);
  Question together{name, {request.variant}};
  for (int i = 0; i < size_of(inputs); ++i) add_simultaneous_graph(together, fmt::format("graph {}", i + 1), inputs[i]);
  return together;
}

std::string describe_reading(const Question& question) {
  if (question.columns.size() != 2) return question.format;
  const auto shown = [](const std::string& column) { return is_number(column) ? column : quote(column); };
  return fmt::format("{}, columns {} and {}", question.format, shown(question.columns[0]), shown(question.columns[1]));
}

std::string_view Question::problem() const {
  if (instance.variant != Variant::kMinor) return name_of(instance.variant);
  const Lists darts = darts_by_tail(instance.graph);
  for (VertexId v = 0; v < instance.graph.vertices; ++v) {
    if (!instance.marked[v] && darts.length(v) > 3) return "restricted-minor";
  }
  return name_of(instance.variant);
}

bool Question::has_pins() const {
  return instance.variant == Variant::kStraightLine && std::ranges::any_of(instance.marked, std::identity());
}

void require_solvable(const Question& question) { validate(question.instance.graph); }

void add_simultaneous_graph(Question& question, const std::string& name, const InputGraph& input) {
  require_graph(input);
  if (size_of(question.graph_names) == kMaxSimultaneousGraphs)
    throw InputError(fmt::format("a simultaneous drawing has at most {} graphs", kMaxSimultaneousGraphs));
  Instance& all = question.instance;
  const auto known = numbers_of(question.vertex_names);
  std::vector<VertexId> number;
  for (const std::string& vertex : input.vertex_names) {
    const auto found = known.find(composed(vertex));
    number.push_back(found != known.end() ? found->second : all.graph.vertices++);
    if (found == known.end()) question.vertex_names.push_back(vertex);
    question.looks.vertices.add(number.back(), input.looks.vertices[size_of(number) - 1]);
  }
  if (!known.empty() && known.size() + number.size() == question.vertex_names.size())
    question.notes.push_back(fmt::format("{} shares no vertex name with the graphs before it", name));

  std::multimap<std::pair<VertexId, VertexId>, EdgeId> unmatched;
  for (EdgeId e = 0; e < all.graph.edge_count(); ++e)
    unmatched.emplace(std::minmax(all.graph.edges[e].u, all.graph.edges[e].v), e);
  const std::uint64_t bit = std::uint64_t{1} << question.graph_names.size();
  for (EdgeId own = 0; own < input.graph.edge_count(); ++own) {
    const auto [u, v, weight] = input.graph.edges[own];
    EdgeId e = all.graph.edge_count();
    if (weight != 1) throw InputError("the variant simultaneous allows no weights or uncrossable edges");
    if (const auto [match, end] = unmatched.equal_range(std::minmax(number[u], number[v])); match != end) {
      all.members[e = match->second] |= bit;
      unmatched.erase(match);
    } else {
      all.graph.edges.push_back({number[u], number[v]});
      all.members.push_back(bit);
    }
    add_edge_looks(question.looks, e, input, own, all.graph.edges[e].u != number[u]);
  }
  if (question.format.find(input.format) == std::string::npos)
    question.format += (question.format.empty() ? "" : ", ") + input.format;
  if (question.graph_names.empty()) question.columns = input.columns;
  if (question.columns != input.columns) question.columns.clear();
  question.graph_names.push_back(name);
  for (const std::string& note : input.notes) question.notes.push_back(fmt::format("{}: {}", name, note));
}

}  // namespace uncross
