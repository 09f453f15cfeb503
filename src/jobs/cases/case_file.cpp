#include "jobs/cases/case_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <random>

#include "base/size.hpp"
#include "graph/planarization.hpp"
#include "proof/reader.hpp"

namespace uncross {
namespace {

void write_list(std::span<const int> items, ProofText& text) {
  text.number(std::ssize(items));
  for (const int item : items) text.number(item);
  text.end_line();
}

void write_case_head(const CorePart& solver, const Leg& leg, ProofText& text) {
  const Graph& graph = solver.graph;
  text.word("uncross-case")
      .number(kCasesVersion)
      .number(leg.core)
      .number(graph.vertices)
      .number(graph.edge_count())
      .end_line();
  for (const Edge& edge : graph.edges)
    text.number(edge.u).number(edge.v).number(edge.crossable() ? edge.weight : 0).end_line();
  text.number(leg.crossings ? 1 : 0).end_line();
  for (EdgeId e = 0; e < graph.edge_count() && leg.crossings; ++e) write_list((*leg.crossings)[e], text);
  text.number(std::ssize(solver.search().copies())).end_line();
  for (const Copy& copy : solver.search().copies())
    write_list(copy.vertices, text.number(copy.lemma).number(copy.crossings));
}

Numbers numbers_of_case(const std::filesystem::path& path) {
  std::vector<std::int64_t> values;
  bool is_case = false;
  bool has_end = false;
  read_tokens(path, [&](std::string_view token) {
    if (is_case) values.push_back(number_in(token));
    is_case = is_case || token == "uncross-case";
    has_end = token == "end";
    return is_case;
  });
  if (!is_case || !has_end) throw std::runtime_error("it is no case of uncross, or is cut off");
  if (values[0] != kCasesVersion) throw std::runtime_error("it is from a later release of uncross");
  return Numbers(std::move(values));
}

}  // namespace

Tag::Tag() {
  std::random_device device;
  first_node = static_cast<SearchNodeId>((std::uint64_t{device()} << 32 | device()) >> 4);
  name = fmt::format("{:015x}", first_node);
}

Drawing saved_drawing(const Graph& graph, const Lists& crossings) {
  std::vector<int> uses(crossings.items().size() / 2, 0);
  const auto is_in_range = [&](int c) { return c >= 0 && c < size_of(uses) && ++uses[c] <= 2; };
  const bool fits = crossings.size() == graph.edge_count() && std::ranges::all_of(crossings.items(), is_in_range);
  std::optional<Drawing> drawing = fits ? realize(graph, crossings) : std::nullopt;
  if (!drawing) throw std::runtime_error("a saved drawing is damaged");
  return std::move(*drawing);
}

CaseFile read_case(const std::filesystem::path& path) {
  CaseFile file{.nodes = numbers_of_case(path)};
  Numbers& in = file.nodes;
  in.wide(kCasesVersion);
  file.core = in.up_to(INT32_MAX);
  const int last = (file.graph.vertices = in.up_to(kMaxExactEdges)) - 1;
  file.graph.edges.resize(in.up_to(kMaxExactEdges));
  for (Edge& edge : file.graph.edges) {
    edge = {in.up_to(last), in.up_to(last), in.wide(kMaxTotalWeight)};
    if (edge.weight == 0) edge.weight = kUncrossable;
  }
  if (in.up_to(1) == 1) {
    Lists crossings;
    for (EdgeId e = 0; e < file.graph.edge_count(); ++e, crossings.close()) {
      for (int left = in.count(); left > 0; --left) crossings.push(in.up_to(INT32_MAX));
    }
    file.drawing = saved_drawing(file.graph, crossings);
  }
  file.copies.resize(in.count());
  for (Copy& copy : file.copies) {
    copy = {in.up_to(kFirstWord - 1), in.up_to(kFirstWord - 1), std::vector<VertexId>(in.count())};
    for (VertexId& v : copy.vertices) v = in.up_to(last);
  }
  return file;
}

Leg write_cases(CorePart& solver, int core, int count, const CaseFolder& folder, const std::string& tag) {
  const Search* const search =
      solver.is_solved() || solver.search().demand() == Demand::kNothing ? nullptr : &solver.search().search();
  Leg leg{.core = core, .nodes = solver.tally().nodes};
  if (std::optional<Drawing> drawing = solver.take_drawing()) leg.crossings = std::move(drawing->along);
  std::vector<const Node*> nodes;
  for (int i = 0; search != nullptr && i < size_of(search->open_nodes()); ++i)
    nodes.push_back(search->open_nodes()[i].get());
  // Nodes with weak bounds take longest, so each file gets its share of them.
  std::stable_sort(nodes.begin(), nodes.end(), [](const Node* a, const Node* b) { return a->estimate < b->estimate; });
  count = std::min(count, size_of(nodes));
  ProofText text;
  for (int first = 0; first < count; ++first) {
    OpenCase& open = leg.cases.emplace_back(OpenCase{fmt::format("{}-{}", tag, first + 1), kInfinite});
    AtomicFile file(folder.case_file(open.name));
    write_case_head(solver, leg, text);
    text.number((size_of(nodes) - first + count - 1) / count).end_line();
    for (int i = first; i < size_of(nodes); i += count) {
      open.lower_bound = std::min(open.lower_bound, search->lower_bound(*nodes[i]));
      search->save(*nodes[i], text);
      file.write(text.take_frame());
    }
    file.write(text.word("end").end_line().take_frame());
    file.commit();
  }
  return leg;
}

}  // namespace uncross
