#include "io/answer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/size.hpp"
#include "io/text.hpp"

namespace uncross {
namespace {

std::vector<std::string> notes_of(const Answer& answer) {
  std::vector<std::string> notes = answer.input.notes;
  notes.insert(notes.end(), answer.result.notes.begin(), answer.result.notes.end());
  return notes;
}

// Streams, since a drawing can have millions of crossings.
class JsonWriter {
 public:
  explicit JsonWriter(std::FILE* out) : out_(out) {}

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
  // The caller checks the stream for errors.
  void flush() {
    static_cast<void>(std::fwrite(buffer_.data(), 1, buffer_.size(), out_));
    buffer_.clear();
  }

 private:
  std::FILE* out_;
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

// Which of three words answers whether the crossing number is at least `answer.at_least`.
std::string_view verdict(const Answer& answer, std::string_view yes, std::string_view no, std::string_view open) {
  if (answer.result.lower_bound >= answer.at_least) return yes;
  return answer.result.upper_bound < answer.at_least ? no : open;
}

std::string_view status_name(Status status) {
  if (status == Status::kNoDrawing) return "no_drawing";
  return status == Status::kOptimal ? "optimal" : "bounds";
}

}  // namespace

std::string describe_bounds(Cost lower_bound, Cost upper_bound) {
  if (lower_bound == kInfinite) return "no drawing: each one crosses an uncrossable edge";
  if (lower_bound == upper_bound) return fmt::format("crossing number {}", lower_bound);
  if (upper_bound == kInfinite) return fmt::format("crossing number at least {}", lower_bound);
  return fmt::format("crossing number between {} and {}", lower_bound, upper_bound);
}

void write_text(const Answer& answer, std::FILE* out) {
  const Result& result = answer.result;
  const Graph& graph = answer.input.graph;
  const std::string asked =
      answer.at_least ? fmt::format("at least {}: {}; ", *answer.at_least, verdict(answer, "yes", "no", "unknown"))
                      : "";
  std::string text = fmt::format("{}: {}{} ({}{} {}, {} {}, {:.3f} s)\n", printable(answer.name), asked,
                                 describe_bounds(result.lower_bound, result.upper_bound),
                                 result.status() == Status::kOptimal ? "optimal; " : "", graph.vertices,
                                 graph.vertices == 1 ? "vertex" : "vertices", graph.edges.size(),
                                 graph.edges.size() == 1 ? "edge" : "edges", result.seconds);
  for (const std::string& note : notes_of(answer)) text += fmt::format("  note: {}\n", printable(note));
  if (!answer.proof.empty()) text += fmt::format("  proof: {}\n", printable(answer.proof));
  static_cast<void>(std::fputs(text.c_str(), out));
}

void write_json(const Answer& answer, std::FILE* out) {
  const Result& result = answer.result;
  const Graph& graph = answer.input.graph;
  JsonWriter json(out);
  json.raw("{\"name\": ").string(answer.name);
  json.field("vertices").number(graph.vertices).field("edges").number(graph.edge_count());
  json.field("lower_bound").number(result.lower_bound).field("upper_bound").number(result.upper_bound);
  json.field("status").string(std::string(status_name(result.status())));
  if (answer.at_least)
    json.field("at_least").number(*answer.at_least).field("holds").raw(verdict(answer, "true", "false", "null"));
  json.field("seconds").raw(fmt::format("{:.6f}", result.seconds)).field("nodes").number(result.nodes);
  json.field("variables").number(result.variables);
  if (const std::vector<std::string> notes = notes_of(answer); !notes.empty()) {
    json.field("notes").array(size_of(notes), [&](int i) { json.string(notes[i]); });
  }
  if (!answer.proof.empty()) json.field("proof").string(answer.proof);
  json.field("vertex_names").array(graph.vertices, [&](VertexId v) { json.string(answer.input.vertex_names[v]); });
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
  json.raw(", \"version\": 1}\n").flush();
}

}  // namespace uncross
