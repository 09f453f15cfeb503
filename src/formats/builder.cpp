#include "formats/builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

#include "formats/near_names.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/unicode.hpp"

namespace uncross {
namespace {

Weight parse_weight(std::string_view text) {
  const std::optional<double> value = parse_number(text);
  if (value && std::isinf(*value) && *value > 0) return kUncrossable;
  // A spreadsheet may mean a thousand by 1.000.
  const bool grouped = text.size() >= 5 && text.size() <= 7 && text.ends_with(".000");
  if (grouped) throw InputError(fmt::format("the weight {} is ambiguous; write it without the point", quote(text)));
  if (!value || *value < 1 || *value > kMaxWeight || *value != std::floor(*value)) {
    throw InputError(fmt::format("the weight {} is not a whole number from 1 to {}, or inf", quote(text), kMaxWeight));
  }
  return static_cast<Weight>(*value);
}

bool parse_mark(std::string_view text) {
  if (is_one_of(text, {"1", "1.0", "true", "yes"})) return true;
  if (is_one_of(text, {"0", "0.0", "false", "no"})) return false;
  throw InputError(
      fmt::format("whether an edge is uncrossable must be true, false, yes, no, 1 or 0, not {}", quote(text)));
}

void require_attribute(const std::string& name, bool found, const Graph& graph) {
  if (!name.empty() && !found && !graph.edges.empty()) throw InputError("no edge has the attribute " + quote(name));
}

void require_no_names(const ReadOptions& options, const Graph& graph) {
  if (!options.names.empty() && !equal_ignoring_case(options.names, "id") && graph.vertices > 0)
    throw InputError("no vertex has the attribute " + quote(options.names));
}

}  // namespace

std::pair<std::uint64_t, VertexId> Builder::probe(std::string_view name) const {
  const std::string normal = is_ascii(name) ? "" : composed(name);
  const std::string_view wanted = normal.empty() ? name : normal;
  for (std::uint64_t key = std::hash<std::string_view>()(wanted);; ++key) {
    const VertexId v = vertex_of_.find(key);
    if (v < 0 || result_.vertex_names[v] == name || composed(result_.vertex_names[v]) == wanted) return {key, v};
  }
}

VertexId Builder::vertex(std::string_view name) {
  const auto [key, known] = probe(name);
  if (known >= 0) return known;
  if (result_.graph.vertices == kMaxInputSize)
    throw InputError(fmt::format("there are more than {} vertices", kMaxInputSize));
  vertex_of_.insert(key, result_.graph.vertices);
  result_.vertex_names.emplace_back(name);
  return result_.graph.vertices++;
}

VertexId Builder::declare(std::string_view id) {
  if (find(id) >= 0) throw InputError("two nodes have the id " + quote(id));
  return vertex(id);
}

VertexId Builder::declared(std::string_view id, const char* end) const {
  const VertexId v = find(id);
  if (v < 0) throw InputError(fmt::format("an edge's {} {} is not a node", end, quote(id)));
  return v;
}

void Builder::add_numbered(int count, int first, std::string_view prefix) {
  if (count > kMaxInputSize - result_.graph.vertices)
    throw InputError(fmt::format("there are more than {} vertices", kMaxInputSize));
  result_.graph.vertices += count;
  result_.vertex_names.reserve(result_.graph.vertices);
  for (int i = 0; i < count; ++i) result_.vertex_names.push_back(std::string(prefix) + std::to_string(first + i));
}

void Builder::keep_label(VertexId v, std::string_view label) {
  if (label.empty()) return;
  labels_.resize(result_.graph.vertices);
  labels_[v] = label;
}

void Builder::set_label(VertexId v, std::string_view label) {
  if (options_.names.empty() || equal_ignoring_case(options_.names, "label")) keep_label(v, label);
}

void Builder::set_vertex_attribute(VertexId v, std::string_view name, std::string_view value) {
  if (!name.empty() && equal_ignoring_case(name, options_.names)) keep_label(v, trimmed(value));
}

void Builder::use_labels() {
  const bool asked = !options_.names.empty();
  if (labels_.empty()) return require_no_names(options_, result_.graph);
  labels_.resize(result_.graph.vertices);
  std::vector<std::string>& names = result_.vertex_names;
  std::unordered_map<std::string, int> uses;
  for (VertexId v = 0; v < result_.graph.vertices; ++v) {
    if (labels_[v].empty() && !asked) return;
    if (labels_[v].empty()) labels_[v] = names[v];
    if (++uses[labels_[v]] > 1 && !asked) return;
  }
  for (VertexId v = 0; v < result_.graph.vertices; ++v)
    names[v] = uses[labels_[v]] == 1 ? labels_[v] : fmt::format("{} ({})", labels_[v], names[v]);
}

void Builder::add_edge(VertexId u, VertexId v) {
  if (result_.graph.edge_count() == kMaxInputSize)
    throw InputError(fmt::format("there are more than {} edges", kMaxInputSize));
  result_.graph.edges.push_back({u, v});
  marked_uncrossable_ = false;
}

void Builder::set_attribute(std::string_view name, std::string_view value) {
  value = trimmed(value);
  if (value.empty() || name.empty()) return;
  Weight& weight = result_.graph.edges.back().weight;
  if (equal_ignoring_case(name, options_.uncrossable)) {
    has_marks_ = true;
    marked_uncrossable_ = parse_mark(value);
  } else if (equal_ignoring_case(name, options_.weights)) {
    ++weighted_edges_;
    weight = parse_weight(value);
  } else if (options_.weights.empty() && ignored_weights_.empty() && is_one_of(name, {"weight", "value", "cost"}) &&
             parse_number(value) != 1.0) {
    ignored_weights_ = name;
  }
  if (marked_uncrossable_) weight = kUncrossable;
}

void Builder::set_value(std::string_view value) {
  const std::string& asked = options_.weights.empty() ? options_.uncrossable : options_.weights;
  set_attribute(asked.empty() ? "weight" : asked, value);
}

InputGraph Builder::finish(Directions directions) {
  note_near_names(result_);
  use_labels();
  result_.directions = directions;
  if (has_directed_) result_.directions = has_undirected_ ? Directions::kMixed : Directions::kDeclared;
  if (has_undirected_ && !has_directed_) result_.directions = Directions::kDisclaimed;
  require_attribute(options_.weights, weighted_edges_ > 0, result_.graph);
  require_attribute(options_.uncrossable, has_marks_, result_.graph);
  if (const int missing = result_.graph.edge_count() - weighted_edges_; weighted_edges_ > 0 && missing > 0) {
    result_.notes.push_back(fmt::format("edges without a weight count as 1; there are {}", missing));
  }
  if (!ignored_weights_.empty()) {
    result_.notes.push_back("the file's edge weights were ignored; to count them, add --weights " + ignored_weights_);
  }
  return std::move(result_);
}

void set_from_dictionary(std::string_view text, Builder& builder) {
  const auto bare = [](std::string_view word) {
    word = trimmed(word);
    return word.size() >= 2 && word.front() == '\'' && word.back() == '\'' ? word.substr(1, word.size() - 2) : word;
  };
  for (const std::string_view item : pieces(text.substr(1, text.size() - 2), ",")) {
    const std::size_t colon = item.find(':');
    if (colon != std::string_view::npos)
      builder.set_attribute(bare(item.substr(0, colon)), bare(item.substr(colon + 1)));
  }
}

InputGraph numbered(Graph graph, const ReadOptions& options) {
  require_attribute(options.weights, false, graph);
  require_attribute(options.uncrossable, false, graph);
  require_no_names(options, graph);
  InputGraph result{.graph = std::move(graph), .directions = Directions::kNone};
  result.vertex_names.reserve(result.graph.vertices);
  for (VertexId v = 0; v < result.graph.vertices; ++v) result.vertex_names.push_back(std::to_string(v));
  return result;
}

}  // namespace uncross
