#include "formats/named_graphs.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/size.hpp"
#include "formats/input_graph.hpp"
#include "formats/names/expression.hpp"
#include "formats/names/operations.hpp"
#include "formats/names/spelling.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

bool is_complete(const Graph& graph) {
  return graph.edge_count() == std::int64_t{graph.vertices} * (graph.vertices - 1) / 2;
}

bool is_called(const Expression& expression, std::string_view first_spelling) {
  return expression.name != nullptr && pieces(expression.name->spellings, "|")[0] == first_spelling;
}

class Evaluation {
 public:
  Graph graph_of(const Expression& expression) {
    Graph graph = build(expression);
    built_ += graph.vertices + graph.edge_count();
    if (built_ > 4 * std::int64_t{kMaxInputSize})
      throw InputError(
          fmt::format("the parts of this expression have more than {} vertices and edges together", 4 * kMaxInputSize));
    return graph;
  }

  std::vector<std::string> notes;

 private:
  using Kind = Expression::Kind;

  Graph build(const Expression& expression) {
    for (const int number : expression.numbers) require_size(number, 0);
    if (expression.kind == Kind::kName) return by_name(expression);
    if (expression.kind == Kind::kLcf)
      return family::lcf({expression.numbers.begin(), expression.numbers.end() - 1}, expression.numbers.back());
    const Expression& first = expression.operands[0];
    Graph graph = graph_of(first);
    const Graph other = expression.operands.size() > 1 ? graph_of(expression.operands[1]) : Graph{};
    switch (expression.kind) {
      case Kind::kOperation:
        return expression.operation.of_one != nullptr ? expression.operation.of_one(graph)
                                                      : expression.operation.of_two(graph, other);
      case Kind::kCopies:
        return cartesian_product(family::empty(expression.numbers[0]), graph);
      case Kind::kPower:
        if (!is_called(first, "P") && !is_called(first, "C"))
          throw InputError("only paths and cycles have powers here; write a product out, as in K3xK3");
        if (is_called(first, "C")) notes.emplace_back("Cn^k joins the vertices at most k apart; CnxCn is the product");
        require_size(0, std::int64_t{graph.vertices} * std::min(expression.numbers[0], graph.vertices - 1) / 2);
        return power_of(graph, expression.numbers[0]);
      case Kind::kLessEdge:
        return less_an_edge(first, std::move(graph));
      case Kind::kLessGraph:
        return less_a_graph(first, std::move(graph), other);
      case Kind::kPendant:
        if (graph.vertices == 0 || (!is_complete(graph) && !is_called(first, "C")))
          throw InputError(
              "a pendant edge can be added to a complete graph or a cycle; elsewhere its place may matter");
        graph.edges.push_back({0, graph.vertices++});
        return graph;
      default:
        if (graph.edge_count() != other.edge_count() || !without_edges(graph, other).edges.empty())
          throw InputError("the name in brackets is not that of the graph before it");
        return graph;
    }
  }

  Graph by_name(const Expression& expression) {
    if (expression.name == nullptr)
      throw InputError(fmt::format(
          "there is no such graph with {}; {}", counted(std::ssize(expression.numbers), "number", "numbers"),
          hint_at_names(std::ranges::max(pieces(expression.word, "|"), {}, &std::string_view::size))));
    if (*expression.name->convention != '\0' && std::ranges::count(notes, expression.name->convention) == 0)
      notes.emplace_back(expression.name->convention);
    return expression.name->build(expression.numbers);
  }

  static Graph less_an_edge(const Expression& named, Graph graph) {
    const bool has_equal_parts =
        is_called(named, "K") && std::ranges::min(named.numbers) == std::ranges::max(named.numbers);
    if (graph.edges.empty() || (!has_equal_parts && (named.name == nullptr || !named.name->has_like_edges)))
      throw InputError(
          "-e is for graphs whose edges are all alike, such as K7 or K4,5; here it may matter which one goes");
    graph.edges.pop_back();
    return graph;
  }

  static Graph less_a_graph(const Expression& named, Graph graph, Graph part) {
    if (is_complete(graph) && part.vertices <= graph.vertices) return without_edges(std::move(graph), part);
    const bool is_matching = part.vertices == 2 * part.edge_count() && line_graph(part).edges.empty();
    if (!is_called(named, "K") || named.numbers.size() != 2 || !is_matching ||
        part.edge_count() > std::ranges::min(named.numbers))
      throw InputError("a graph can be taken from a complete graph that is large enough, or a matching from Km,n");
    for (int i = 0; i < part.edge_count(); ++i) part.edges[i] = {i, named.numbers[0] + i};
    return without_edges(std::move(graph), part);
  }

  std::int64_t built_ = 0;
};

}  // namespace

std::optional<Graph> named_graph(std::string_view name, std::vector<std::string>* notes) {
  if (size_of(name) > kMaxExpressionLength) return std::nullopt;
  const std::optional<Expression> expression = parse_expression(name);
  if (!expression) return std::nullopt;
  Evaluation evaluation;
  Graph graph = evaluation.graph_of(*expression);
  require_size(graph.vertices, graph.edge_count());
  if (notes != nullptr) *notes = std::move(evaluation.notes);
  return graph;
}

std::vector<std::string> nearest_names(std::string_view text) {
  if (size_of(text) > kMaxExpressionLength) return {};
  std::string word(text);
  static_cast<void>(parse_expression(text, &word));
  return word.size() > 3 ? names_near(word, word.size() > 5 ? std::max(size_of(word) / 3, 2) : 1)
                         : std::vector<std::string>();
}

std::string hint_at_names(std::string_view text) {
  if (size_of(text) > kMaxExpressionLength)
    return fmt::format("an expression may have at most {} characters", kMaxExpressionLength);
  const std::vector<std::string> near = nearest_names(text);
  if (near.empty()) return "names are such as K7, K4,5, C4xC5, Heawood, Kneser(7,3) or Ci10(1,3)";
  return fmt::format("the nearest {} {}", near.size() > 1 ? "names are" : "name is", fmt::join(near, ", "));
}

}  // namespace uncross
