#include "io/answer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "base/size.hpp"
#include "io/text.hpp"

namespace uncross {
namespace {

std::vector<std::string> notes_of(const Answer& answer) {
  std::vector<std::string> notes = answer.question.notes;
  notes.insert(notes.end(), answer.found.result.notes.begin(), answer.found.result.notes.end());
  return notes;
}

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
  const std::vector<std::string> with_parts = is_split ? drawn_names(answer) : std::vector<std::string>();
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

void write_variant(const Answer& answer, JsonWriter& json) {
  const Instance& instance = answer.question.instance;
  const std::vector<std::string>& graphs = answer.question.graph_names;
  json.field("variant").string(std::string(name_of(instance.variant)));
  json.field("origin").array(answer.found.drawn.vertices, [&](VertexId v) { json.number(answer.found.origin[v]); });
  if (answer.question.hyperedges) json.field("incidences").number(instance.graph.edge_count());
  if (instance.variant == Variant::kMinor)
    write_indices(
        instance.graph.vertices, [&](VertexId v) { return instance.marked[v]; }, json.field("splittable"));
  if (instance.variant != Variant::kSimultaneous) return;
  json.field("graphs").array(size_of(graphs), [&](int i) { json.string(graphs[i]); });
  json.field("edge_graphs").array(instance.graph.edge_count(), [&](EdgeId e) {
    write_indices(
        size_of(graphs), [&](int i) { return (instance.members[e] >> i & 1) != 0; }, json);
  });
}

// The vertices, and the edges or hyperedges.
std::pair<int, int> sizes_of(const Question& question) {
  const Graph& graph = question.instance.graph;
  return {graph.vertices - question.hyperedges.value_or(0), question.hyperedges.value_or(graph.edge_count())};
}

// Which of three words answers whether the crossing number is at least `answer.at_least`.
std::string_view verdict(const Answer& answer, std::string_view yes, std::string_view no, std::string_view open) {
  if (answer.found.result.lower_bound >= answer.at_least) return yes;
  return answer.found.result.upper_bound < answer.at_least ? no : open;
}

std::string_view status_name(Status status) {
  if (status == Status::kNoDrawing) return "no_drawing";
  return status == Status::kOptimal ? "optimal" : "bounds";
}

}  // namespace

std::string describe_bounds(Cost lower_bound, Cost upper_bound, std::string_view variant) {
  if (lower_bound == kInfinite) return "no drawing: each one crosses an uncrossable edge";
  const std::string number = variant == "plain" ? "crossing number" : fmt::format("{} crossing number", variant);
  if (lower_bound == upper_bound) return fmt::format("{} {}", number, lower_bound);
  if (upper_bound == kInfinite) return fmt::format("{} at least {}", number, lower_bound);
  return fmt::format("{} between {} and {}", number, lower_bound, upper_bound);
}

std::vector<std::string> drawn_names(const Answer& answer) {
  std::vector<std::string> names = answer.question.vertex_names;
  std::map<VertexId, int> further_parts;
  for (VertexId v = size_of(names); v < answer.found.drawn.vertices; ++v) {
    const VertexId origin = answer.found.origin[v];
    names.push_back(fmt::format("{}~{}", names[origin], ++further_parts[origin] + 1));
  }
  return names;
}

void write_text(const Answer& answer, const TextOutput& out) {
  const Result& result = answer.found.result;
  const Question& question = answer.question;
  const auto [vertices, edges] = sizes_of(question);
  const std::string asked =
      answer.at_least ? fmt::format("at least {}: {}; ", *answer.at_least, verdict(answer, "yes", "no", "unknown"))
                      : "";
  const std::string graphs =
      question.graph_names.empty() ? "" : counted(std::ssize(question.graph_names), "graph", "graphs") + ", ";
  std::string text = fmt::format(
      "{}: {}{} ({}{}{}, {}, {:.3f} s)\n", printable(answer.name), asked,
      describe_bounds(result.lower_bound, result.upper_bound, name_of(question.instance.variant)),
      result.status() == Status::kOptimal ? "optimal; " : "", graphs, counted(vertices, "vertex", "vertices"),
      question.hyperedges ? counted(edges, "hyperedge", "hyperedges") : counted(edges, "edge", "edges"),
      result.seconds);
  for (const std::string& note : notes_of(answer)) text += fmt::format("  note: {}\n", printable(note));
  if (!answer.proof.empty())
    text += fmt::format("  proof{}: {}\n", answer.found.proves_lower_bound ? "" : " of the drawing alone",
                        printable(answer.proof));
  if (!answer.picture.empty()) text += fmt::format("  picture: {}\n", printable(answer.picture));
  out(text);
}

void write_json(const Answer& answer, const TextOutput& out) {
  const Result& result = answer.found.result;
  const Graph& graph = answer.found.drawn;
  const auto [vertices, edges] = sizes_of(answer.question);
  JsonWriter json(out);
  json.raw("{\"name\": ").string(answer.name);
  json.field("vertices").number(vertices).field("edges").number(edges);
  json.field("lower_bound").number(result.lower_bound).field("upper_bound").number(result.upper_bound);
  json.field("status").string(std::string(status_name(result.status())));
  if (answer.at_least)
    json.field("at_least").number(*answer.at_least).field("holds").raw(verdict(answer, "true", "false", "null"));
  json.field("seconds").raw(fmt::format("{:.6f}", result.seconds)).field("nodes").number(result.nodes);
  json.field("variables").number(result.variables);
  if (const std::vector<std::string> notes = notes_of(answer); !notes.empty()) {
    json.field("notes").array(size_of(notes), [&](int i) { json.string(notes[i]); });
  }
  if (!answer.proof.empty()) {
    json.field("proof").string(answer.proof);
    json.field("proof_covers").string(answer.found.proves_lower_bound ? "bounds" : "drawing");
  }
  if (!answer.picture.empty()) json.field("picture").string(answer.picture);
  write_names(answer, json);
  if (answer.question.instance.variant != Variant::kPlain) write_variant(answer, json);
  json.field("edge_list").array(graph.edge_count(), [&](EdgeId e) {
    json.raw("[").number(graph.edges[e].u).raw(",").number(graph.edges[e].v).raw("]");
  });
  write_weights(graph.edges, json);
  json.field("crossings");
  if (result.drawing) {
    json.array(graph.edge_count(), [&](EdgeId e) {
      const auto along = result.drawing->along[e];
      json.array(size_of(along), [&](int i) { json.number(along[i]); });
    });
  } else {
    json.raw("null");
  }
  if (answer.geometry != nullptr) write_geometry(*answer.geometry, json);
  json.raw(", \"version\": 1}\n").flush();
}

}  // namespace uncross
