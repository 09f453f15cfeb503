// Writes an answer as JSON.
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/size.hpp"
#include "jobs/answer.hpp"

namespace uncross {
namespace {

// Streams, since a drawing can have millions of crossings.
class JsonWriter {
 public:
  explicit JsonWriter(const TextOutput& out) : out_(out) {}

  JsonWriter& raw(std::string_view text) {
    buffer_.append(text.data(), text.data() + text.size());
    return *this;
  }
  JsonWriter& field(std::string_view name) { return raw(", \"").raw(name).raw("\": "); }
  JsonWriter& number(std::int64_t value) {
    if (value == kInfinite) return raw("null");
    const fmt::format_int digits(value);
    return raw({digits.data(), digits.size()});
  }
  JsonWriter& string(const std::string& text) {
    const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (std::all_of(text.begin(), text.end(), is_plain)) return raw("\"").raw(text).raw("\"");
    return raw(nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
  }
  template <class Item>
  void array(int size, Item write_item) {
    constexpr std::size_t kFlushBytes = 1 << 16;
    raw("[");
    for (int i = 0; i < size; ++i) {
      if (i > 0) buffer_.push_back(',');
      write_item(i);
      if (buffer_.size() > kFlushBytes) flush();
    }
    raw("]");
  }
  void flush() {
    out_({buffer_.data(), buffer_.size()});
    buffer_.clear();
  }

 private:
  const TextOutput& out_;
  fmt::memory_buffer buffer_;
};

void write_weights(const std::vector<Edge>& edges, JsonWriter& json) {
  if (std::any_of(edges.begin(), edges.end(), [](const Edge& edge) { return edge.crossable() && edge.weight != 1; })) {
    json.field("weights").array(size_of(edges),
                                [&](EdgeId e) { json.number(edges[e].crossable() ? edges[e].weight : 1); });
  }
  std::vector<EdgeId> uncrossable;
  for (EdgeId e = 0; e < size_of(edges); ++e) {
    if (!edges[e].crossable()) uncrossable.push_back(e);
  }
  if (!uncrossable.empty())
    json.field("uncrossable").array(size_of(uncrossable), [&](int i) { json.number(uncrossable[i]); });
}

void write_names(const Answer& answer, JsonWriter& json) {
  const bool is_split = answer.found.drawn.vertices > size_of(answer.question.vertex_names);
  const std::vector<std::string> with_parts = is_split ? answer.drawn_names() : std::vector<std::string>();
  const std::vector<std::string>& names = is_split ? with_parts : answer.question.vertex_names;
  json.field("vertex_names").array(size_of(names), [&](VertexId v) { json.string(names[v]); });
}

void write_geometry(const Geometry& geometry, JsonWriter& json) {
  const auto points = [&](const std::vector<Point>& list) {
    json.array(size_of(list), [&](int i) { json.raw("[").raw(geometry.pair(list[i])).raw("]"); });
  };
  json.field("size").raw("[").raw(geometry.pair(geometry.size)).raw("]");
  json.field("positions");
  points(geometry.positions);
  json.field("radii").array(size_of(geometry.radii), [&](VertexId v) { json.raw(geometry.number(geometry.radii[v])); });
  json.field("bends").array(size_of(geometry.bends), [&](EdgeId e) { points(geometry.bends[e]); });
  json.field("curves").array(size_of(geometry.curves), [&](EdgeId e) { points(geometry.curves[e]); });
  json.field("crossing_points");
  points(geometry.crossings);
}

template <class IsIn>
void write_indices(int size, IsIn is_in, JsonWriter& json) {
  std::vector<int> indices;
  for (int i = 0; i < size; ++i) {
    if (is_in(i)) indices.push_back(i);
  }
  json.array(size_of(indices), [&](int i) { json.number(indices[i]); });
}

void write_coordinates(const Answer& answer, JsonWriter& json) {
  const std::vector<GridPoint>& at = answer.found.coordinates;
  json.field("coordinates");
  if (answer.found.result.upper_bound == kInfinite) return static_cast<void>(json.raw("null"));
  json.array(size_of(at), [&](VertexId v) { json.raw("[").number(at[v].x).raw(",").number(at[v].y).raw("]"); });
  if (!answer.question.has_pins()) return;
  write_indices(
      size_of(at), [&](VertexId v) { return answer.question.instance.marked[v]; }, json.field("pinned"));
  json.field("scale").raw(fmt::to_string(answer.found.scale)).field("lower_bound_for").string("free");
}

void write_looks(const Looks& looks, JsonWriter& json) {
  if (looks.is_directed) json.field("directed").raw("true");
  for (const auto& [name, list] :
       {std::pair("vertex_attributes", &looks.vertices), std::pair("edge_attributes", &looks.edges)}) {
    if (list->size() == 0) continue;
    json.field(name).array(list->size(), [&, list = list](int item) {
      const char* before = "";
      json.raw("{");
      for (const auto& [key, value] : (*list)[item])
        json.raw(std::exchange(before, ",")).string(key).raw(":").string(value);
      json.raw("}");
    });
  }
}

void write_variant(const Answer& answer, JsonWriter& json) {
  const Instance& instance = answer.question.instance;
  const std::vector<std::string>& graphs = answer.question.graph_names;
  json.field("variant").string(std::string(name_of(instance.variant)));
  json.field("origin").array(answer.found.drawn.vertices, [&](VertexId v) { json.number(answer.found.origin[v]); });
  if (answer.question.hyperedges) json.field("incidences").number(instance.graph.edge_count());
  if (instance.variant == Variant::kMinor)
    write_indices(
        instance.graph.vertices, [&](VertexId v) { return instance.marked[v]; }, json.field("splittable"));
  if (instance.variant == Variant::kStraightLine) write_coordinates(answer, json);
  if (instance.variant != Variant::kSimultaneous) return;
  json.field("graphs").array(size_of(graphs), [&](int i) { json.string(graphs[i]); });
  json.field("edge_graphs").array(instance.graph.edge_count(), [&](EdgeId e) {
    write_indices(
        size_of(graphs), [&](int i) { return (instance.members[e] >> i & 1) != 0; }, json);
  });
}

}  // namespace

void write_json(const Answer& answer, const TextOutput& out, std::string_view first_fields, const Geometry* geometry) {
  const Result& result = answer.found.result;
  const Graph& graph = answer.found.drawn;
  JsonWriter json(out);
  json.raw("{").raw(first_fields).raw("\"name\": ").string(answer.question.name);
  json.field("vertices").number(answer.question.vertices()).field("edges").number(answer.question.edges());
  json.field("lower_bound").number(result.lower_bound).field("upper_bound").number(result.upper_bound);
  json.field("status").string(std::string(answer.status()));
  if (!result.theorems.empty())
    json.field("theorems").array(size_of(result.theorems), [&](int i) { json.string(result.theorems[i]); });
  if (answer.at_least)
    json.field("at_least")
        .number(*answer.at_least)
        .field("holds")
        .raw(answer.holds() ? fmt::to_string(*answer.holds()) : "null");
  json.field("seconds").raw(fmt::format("{:.6f}", result.seconds)).field("nodes").number(result.nodes);
  json.field("variables").number(result.variables);
  if (!answer.question.format.empty()) json.field("format").string(answer.question.format);
  if (const std::vector<std::string>& columns = answer.question.columns; !columns.empty())
    json.field("columns").array(size_of(columns), [&](int i) { json.string(columns[i]); });
  if (const std::vector<std::string> notes = answer.notes(); !notes.empty()) {
    json.field("notes").array(size_of(notes), [&](int i) { json.string(notes[i]); });
  }
  if (!answer.proof.empty()) {
    json.field("proof").string(answer.proof);
    json.field("proof_covers").string(std::string(answer.proof_covers()));
  }
  if (!answer.picture.empty()) json.field("picture").string(answer.picture);
  write_names(answer, json);
  if (answer.question.instance.variant != Variant::kPlain) write_variant(answer, json);
  json.field("edge_list").array(graph.edge_count(), [&](EdgeId e) {
    json.raw("[").number(graph.edges[e].u).raw(",").number(graph.edges[e].v).raw("]");
  });
  write_weights(graph.edges, json);
  write_looks(answer.question.looks, json);
  json.field("crossings");
  if (result.drawing) {
    json.array(graph.edge_count(), [&](EdgeId e) {
      const auto along = result.drawing->along[e];
      json.array(size_of(along), [&](int i) { json.number(along[i]); });
    });
  } else {
    json.raw("null");
  }
  if (geometry != nullptr) write_geometry(*geometry, json);
  json.raw(", \"version\": 1}\n").flush();
}

std::string as_json(const Answer& answer, std::string_view first_fields, const Geometry* geometry) {
  std::string text;
  write_json(
      answer, [&](std::string_view part) { text += part; }, first_fields, geometry);
  return text;
}

}  // namespace uncross
