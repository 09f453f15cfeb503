// Graphs as Python, Sage, GAP and Mathematica print or take them.
#include <algorithm>

#include "formats/arguments.hpp"
#include "formats/readers/readers.hpp"
#include "formats/simplify.hpp"
#include "formats/text/characters.hpp"
#include "formats/values/literal.hpp"
#include "formats/values/shapes.hpp"

namespace uncross {
namespace {

bool is_keyword(const Value& argument) { return argument.kind == Value::Kind::kLink; }

// Those that say how a graph is drawn or stored, and not what it is.
bool is_harmless(const Value& keyword) {
  const std::string name = lower_case(keyword.at(0).text);
  return is_one_of(name,
                   {"name", "pos", "dtype", "loops", "multiedges", "directed", "weighted", "immutable", "sparse"}) ||
         std::ranges::any_of(std::array{"label", "style", "size", "layout", "shape", "coordinates", "theme", "image"},
                             [&](const char* part) { return has(name, part); });
}

// "Graph(...)" in networkx and Sage merges parallel edges, and in igraph it keeps them.
void require_no_parallels(const InputGraph& input, const ReadOptions& options, const char* cause) {
  if (options.simple || !options.format.empty() || input.hyperedges) return;
  if (has_parallel_edges(input.graph, input.directions == Directions::kDeclared))
    throw InputError(fmt::format("{}; add --simple to count it once, or --format literal to count each", cause));
}

InputGraph graph_of_literal(const Value& value, const ReadOptions& options);

// What the lists within a call are, as --format would say. Throws InputError if the function is not known.
std::string format_within(const Value& call, const std::string& asked) {
  const std::string function = lower_case(call.text);
  if (has(function, "matrix") || is_one_of(function, {"adjacencygraph", "from_numpy_array"})) return "matrix";
  if (!is_one_of(function,
                 {"graph", "digraph", "multigraph", "multidigraph", "array", "tensor", "dict", "from_edgelist",
                  "from_dict_of_lists", "add_edges_from", "add_edges", "digraphbyedges", "tuplelist"}) &&
      !function.ends_with("view"))
    throw InputError(fmt::format("the function {} is not known here; paste the edges that it gives", quote(call.text)));
  if (!asked.empty()) return asked;
  if (call.text == "Digraph") return "adjlist";  // GAP's
  return has(function, "edge") ? "edgelist" : "";
}

// The edges, perhaps after the vertices.
std::vector<const Value*> data_within(const Value& call) {
  std::vector<const Value*> data;
  for (const Value& argument : call.items) {
    const bool is_data = !is_keyword(argument) || argument.at(0).text == "edges";
    if (!is_data && !is_harmless(argument) && argument.at(0).text != "n")
      throw InputError(
          fmt::format("the argument {} is not known here; paste the edges alone", quote(argument.at(0).text)));
    if (is_data && !argument.is_number()) data.push_back(is_keyword(argument) ? &argument.at(1) : &argument);
  }
  if (data.size() == 1 && data[0]->is_sequence() && data[0]->size() == 2 && data[0]->at(0).is_flat() &&
      !data[0]->at(1).is_flat())  // Sage's [V, E]
    return {&data[0]->at(0), &data[0]->at(1)};
  if (data.empty() || data.size() > 2) throw InputError(fmt::format("expected the edges within {}", quote(call.text)));
  return data;
}

InputGraph graph_of_call(const Value& call, const ReadOptions& options) {
  ReadOptions inner = options;
  inner.format = format_within(call, options.format);
  const std::vector<const Value*> data = data_within(call);
  if (data.size() == 1 && data[0]->kind == Value::Kind::kText) {
    if (std::optional<InputGraph> coded = graph_of_code(data[0]->text, options)) return std::move(*coded);
    throw InputError(fmt::format("{} is not valid graph6 or sparse6", quote(data[0]->text)));
  }
  InputGraph result = data.size() == 1 ? graph_of_literal(*data[0], inner)
                                       : graph_of_links(data[0], *data[1], Directions::kAsWritten, inner);
  if (has(lower_case(call.text), "digraph")) result.directions = Directions::kDeclared;
  const bool keeps_parallels =
      !is_one_of(call.text, {"graph", "from_edgelist", "add_edges_from"}) ||
      std::ranges::any_of(call.items, [](const Value& argument) {
        return is_keyword(argument) && argument.at(0).text == "multiedges" && argument.at(1).text == "true";
      });
  const bool has_arrows = data.back()->size() > 0 && data.back()->at(0).kind == Value::Kind::kLink;
  if (!keeps_parallels && !has_arrows)
    require_no_parallels(result, options, "an edge is listed twice, which some programs merge");
  return result;
}

InputGraph graph_of_literal(const Value& value, const ReadOptions& options) {
  if (value.kind == Value::Kind::kCall) return graph_of_call(value, options);
  InputGraph result = graph_in(value, options);
  const bool is_half_mirrored =
      std::ranges::any_of(result.notes, [](const auto& note) { return has(note, "not symmetric"); });
  if (is_half_mirrored)
    require_no_parallels(result, options, "some edge is listed at both its ends, and others at one");
  return result;
}

bool is_single_edge(const Statement& statement) {
  const Value& value = statement.value;
  return (value.is_sequence() && value.size() > 0 && value.at(0).is_scalar()) || is_link(value) ||
         (value.kind == Value::Kind::kTuple && value.size() <= 4 && value.size() > 1 &&
          (value.at(0).is_scalar() || value.size() == 2));
}

// "(0, 1) (0, 2)" is two edges, or one between vertices of a grid.
void require_clear_rows(const std::vector<Statement>& statements, const ReadOptions& options) {
  if (!options.format.empty()) return;
  std::vector<int> widths;
  bool has_open_row_end = true;
  for (std::size_t i = 0; i < statements.size(); ++i) {
    const bool starts_row = i == 0 || statements[i].line != statements[i - 1].line;
    if (starts_row && i > 0 && statements[i - 1].ends_in_comma) has_open_row_end = false;
    starts_row ? widths.push_back(1) : static_cast<void>(++widths.back());
  }
  if (widths.size() > 1 && std::ranges::max(widths) > 1 && has_open_row_end)
    throw InputError(statements[0].line,
                     "each bracket may be an edge or the name of a vertex; add --format literal for edges, or "
                     "--format adjlist or --format edgelist for rows of vertices");
}

}  // namespace

void read_literals(Source& source, const ReadOptions& options, const GraphSink& sink) {
  read_literal_text(source.whole(), options, sink);
}

void read_literal_text(std::string_view text, const ReadOptions& options, const GraphSink& to) {
  const GraphSink sink = [&](GraphOrError entry) {
    if (auto* input = std::get_if<InputGraph>(&entry)) input->format = "literal";
    return to(std::move(entry));
  };
  std::vector<Statement> statements = literal_statements(text);
  // G = nx.Graph(), before its edges are added
  std::erase_if(statements, [](const Statement& each) {
    return each.value.kind == Value::Kind::kCall && each.value.size() == 0 && has(each.value.text, "Graph");
  });
  if (statements.empty()) return;
  const bool are_assigned =
      statements.size() > 1 && std::ranges::none_of(statements, &std::string_view::empty, &Statement::variable);
  const bool are_parts = are_assigned && std::ranges::any_of(statements, [](const Statement& each) {
                           return each.value.is_flat() || each.value.is_scalar();
                         });
  if (are_parts || (statements.size() > 1 && is_single_edge(statements[0]))) {
    require_clear_rows(statements, options);
    Value whole{are_parts ? Value::Kind::kMap : Value::Kind::kList};
    for (Statement& statement : statements) {
      if (are_parts) whole.items.push_back({Value::Kind::kText, std::string(statement.variable)});
      whole.items.push_back(std::move(statement.value));
    }
    sink(graph_of_literal(whole, options));
    return;
  }
  for (const Statement& statement : statements) {
    const bool is_part = statement.ends_in_comma || statement.value.is_scalar() || has(statement.value.text, "add_");
    if (statements.size() > 1 && is_part)
      throw InputError(statement.line, "expected one list that holds all the edges");
  }
  for (const Statement& statement : statements) {
    if (!deliver(sink,
                 [&] { return at_line(statement.line, [&] { return graph_of_literal(statement.value, options); }); }))
      return;
  }
}

}  // namespace uncross
