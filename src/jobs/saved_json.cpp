#include <fmt/core.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "base/size.hpp"
#include "graph/prices.hpp"
#include "jobs/options.hpp"
#include "jobs/saved.hpp"
#include "picture/layout/skeleton.hpp"
#include "proof/theorems.hpp"
#include "solver/validate.hpp"
#include "solver/variants/bimodal.hpp"
#include "solver/variants/blocks.hpp"
#include "straight/exact/crossings.hpp"

namespace uncross {
namespace {

using Json = nlohmann::json;

void require_field(bool is_right, const char* name) {
  if (!is_right) throw InputError(fmt::format("the field \"{}\" is missing, or does not fit the others", name));
}

const Json& list_in(const Json& json, const char* name, std::optional<int> size = std::nullopt) {
  require_field(json.contains(name) && json[name].is_array() && (!size || size_of(json[name]) == *size), name);
  return json[name];
}

std::int64_t number_below(const Json& value, std::int64_t limit, const char* name) {
  require_field(value.is_number_unsigned() && value.get<std::uint64_t>() < static_cast<std::uint64_t>(limit), name);
  return value.get<std::int64_t>();
}

std::vector<int> indices_in(const Json& list, int limit, const char* name) {
  require_field(list.is_array(), name);
  std::vector<int> indices;
  for (const Json& value : list) indices.push_back(static_cast<int>(number_below(value, limit, name)));
  return indices;
}

std::vector<std::string> strings_in(const Json& json, const char* name) {
  const Json& list = list_in(json, name);
  require_field(std::all_of(list.begin(), list.end(), [](const Json& item) { return item.is_string(); }), name);
  return list.get<std::vector<std::string>>();
}

Graph drawn_graph_in(const Json& json) {
  Graph graph{.vertices = size_of(list_in(json, "vertex_names"))};
  for (const Json& edge : list_in(json, "edge_list")) {
    const std::vector<int> ends = indices_in(edge, graph.vertices, "edge_list");
    require_field(ends.size() == 2, "edge_list");
    graph.edges.push_back({ends[0], ends[1]});
  }
  for (EdgeId e = 0; e < graph.edge_count() && json.contains("weights"); ++e)
    graph.edges[e].weight = number_below(list_in(json, "weights", graph.edge_count())[e], kMaxWeight + 1, "weights");
  for (const EdgeId e : indices_in(json.value("uncrossable", Json::array()), graph.edge_count(), "uncrossable"))
    graph.edges[e].weight = kUncrossable;
  validate(graph);
  return graph;
}

// The graph before its vertices were split.
Graph unsplit_graph(const VariantResult& found) {
  Graph graph;
  while (graph.vertices < found.drawn.vertices && found.origin[graph.vertices] == graph.vertices) ++graph.vertices;
  const int edges = found.drawn.edge_count() - (found.drawn.vertices - graph.vertices);
  require_field(edges >= 0 && std::ranges::all_of(found.origin, [&](VertexId v) { return v < graph.vertices; }),
                "origin");
  for (const auto& [u, v, weight] : std::span(found.drawn.edges).first(edges))
    graph.edges.push_back({found.origin[u], found.origin[v], weight});
  return graph;
}

void read_variant_fields(const Json& json, Question& question) {
  Instance& instance = question.instance;
  const int vertices = instance.graph.vertices;
  if (is_about_hypergraphs(instance.variant)) {
    question.hyperedges = number_below(json.value("edges", Json()), vertices + 1, "edges");
    instance.marked.assign(vertices - *question.hyperedges, false);
    instance.marked.resize(vertices, true);
  }
  if (instance.variant == Variant::kMinor) {
    instance.marked.assign(vertices, false);
    for (const VertexId v : indices_in(list_in(json, "splittable"), vertices, "splittable")) instance.marked[v] = true;
  }
  if (instance.variant != Variant::kSimultaneous) return;
  question.graph_names = strings_in(json, "graphs");
  require_field(size_of(question.graph_names) <= kMaxSimultaneousGraphs, "graphs");
  for (const Json& graphs : list_in(json, "edge_graphs", instance.graph.edge_count())) {
    instance.members.push_back(0);
    for (const int i : indices_in(graphs, size_of(question.graph_names), "edge_graphs"))
      instance.members.back() |= std::uint64_t{1} << i;
  }
}

Drawing drawing_in(const Json& json, const Graph& drawn) {
  if (json["crossings"].is_null()) throw InputError("this answer has no drawing");
  Lists along;
  for (const Json& crossings : list_in(json, "crossings", drawn.edge_count())) {
    for (const int crossing : indices_in(crossings, std::numeric_limits<int>::max(), "crossings")) along.push(crossing);
    along.close();
  }
  return realize_exactly(drawn, along);
}

void read_coordinates(const Json& json, Answer& saved) {
  if (json["crossings"].is_null()) throw InputError("this answer has no drawing");
  VariantResult& found = saved.found;
  for (const Json& point : list_in(json, "coordinates", found.drawn.vertices)) {
    require_field(point.is_array() && point.size() == 2 && point[0].is_number_integer() && point[1].is_number_integer(),
                  "coordinates");
    found.coordinates.push_back({point[0], point[1]});
  }
  found.result.drawing = drawing_at(found.drawn, found.coordinates);
  if (!json.contains("pinned")) return;
  require_field(json.value("scale", Json()).is_number() && json["scale"] > 0, "scale");
  found.scale = json["scale"];
  saved.question.instance.marked.assign(found.drawn.vertices, false);
  for (const VertexId v : indices_in(json["pinned"], found.drawn.vertices, "pinned"))
    saved.question.instance.marked[v] = true;
}

AttributeList attributes_in(const Json& json, const char* name) {
  AttributeList list;
  if (!json.contains(name)) return list;
  int item = 0;
  for (const Json& attributes : list_in(json, name)) {
    require_field(attributes.is_object(), name);
    for (const auto& [key, value] : attributes.items()) {
      require_field(value.is_string(), name);
      list.set(item, key, value.get_ref<const std::string&>());
    }
    ++item;
  }
  return list;
}

}  // namespace

Answer answer_in_json(const Json& json) {
  if (!json.contains("edge_list") || !json.contains("crossings"))
    throw InputError(R"(this is no answer of "uncross solve --json"; to draw a graph, use "uncross solve --draw")");
  if (json.value("version", Json(1)) != 1) throw InputError("this answer is from a later release of uncross");
  const Json variant = json.value("variant", Json("plain"));
  require_field(variant.is_string(), "variant");
  require_field(json.value("name", Json()).is_string(), "name");
  Answer saved{{json["name"], {variant_named(variant)}}, unsplit(drawn_graph_in(json))};
  Instance& instance = saved.question.instance;
  VariantResult& found = saved.found;
  if (instance.variant != Variant::kPlain && instance.variant != Variant::kSimultaneous)
    found.origin = indices_in(list_in(json, "origin", found.drawn.vertices), found.drawn.vertices, "origin");
  instance.graph = unsplit_graph(found);
  if (instance.variant == Variant::kBimodal) {
    VariantResult split = split_by_direction(instance.graph);
    // A picture in JSON has its vertices whole.
    require_field(found.drawn == split.drawn || found.drawn == instance.graph, "origin");
    Json padded = json;
    for (int e = found.drawn.edge_count(); e < split.drawn.edge_count() && json["crossings"].is_array(); ++e)
      padded["crossings"].push_back(Json::array());
    found = std::move(split);
    found.result.drawing = drawing_in(padded, found.drawn);
  } else if (instance.variant == Variant::kStraightLine) {
    require_field(found.drawn == instance.graph, "origin");
    read_coordinates(json, saved);
  } else {
    found.result.drawing = drawing_in(json, found.drawn);
  }
  saved.question.vertex_names = strings_in(json, "vertex_names");
  saved.question.vertex_names.resize(instance.graph.vertices);
  read_variant_fields(json, saved.question);
  saved.question.looks = {json.value("directed", Json()) == true, attributes_in(json, "vertex_attributes"),
                          attributes_in(json, "edge_attributes")};
  found.result.upper_bound = cost_of(found.drawn, instance.members, *found.result.drawing);
  require_field(json.value("upper_bound", Json()) == found.result.upper_bound, "upper_bound");
  found.result.lower_bound =
      number_below(json.value("lower_bound", Json()), found.result.upper_bound + 1, "lower_bound");
  if (json.contains("theorems")) add_theorems(found.result.theorems, strings_in(json, "theorems"));
  for (const std::string& theorem : found.result.theorems)
    require_field(theorem == kHararyHill || theorem == kZarankiewicz, "theorems");
  return saved;
}

Answer answer_in_file(const std::filesystem::path& path) { return answer_in_json(Json::parse(std::ifstream(path))); }

}  // namespace uncross
