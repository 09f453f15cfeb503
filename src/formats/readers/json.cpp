// Graphs in JSON: one to a document, or one edge to a line.
#include "formats/json_documents.hpp"
#include "formats/readers/readers.hpp"
#include "formats/values/json_values.hpp"
#include "formats/values/literal.hpp"
#include "formats/values/shapes.hpp"

namespace uncross {
namespace {

bool is_one_edge(const Value& document) {
  if (document.is_sequence()) return document.size() > 0 && document.at(0).is_scalar();
  if (!document.is_map() || document.size() < 2) return false;
  for (int i = 0; i < document.size(); ++i) {
    if (!document.at(i).items.empty() || document.at(i).is_sequence()) {
      const Value* source = document.member({"source", "from"});
      return source != nullptr && source->is_scalar() && is_link(document);
    }
  }
  return true;
}

// The JSON Graph Format may hold several, and so may a plain list.
const Value* graphs_within(const Value& document) {
  const Value* list = document.is_sequence() ? &document : document.member({"graphs"});
  return list != nullptr && list->size() > 0 && list->at(0).member({"nodes"}) != nullptr &&
                 list->at(0).member({"links", "edges"}) != nullptr
             ? list
             : nullptr;
}

bool read_document(const Value& document, std::int64_t line, const ReadOptions& options, const GraphSink& sink) {
  if (is_yosys_design(document)) return read_yosys_design(document, options, sink);
  const Value* several = graphs_within(document);
  for (int i = 0; i < (several == nullptr ? 1 : several->size()); ++i) {
    const auto read = [&] { return graph_in(several == nullptr ? document : several->at(i), options); };
    if (!deliver(sink, [&] { return line == 1 ? read() : at_line(line, read); })) return false;
  }
  return true;
}

bool is_literal_text(std::string_view text) {
  try {
    return starts_like_literal(text) && !literal_statements(text).empty();
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void read_json(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Value rows{Value::Kind::kList};
  bool has_graphs = false;
  try {
    for_each_json_text(text, [&](std::string_view part, std::int64_t line) {
      Value document = json_value(part, line);
      if (!has_graphs && is_one_edge(document)) return rows.items.push_back(std::move(document)), true;
      if (rows.size() > 0) throw InputError(line, "expected an edge, as in the lines above");
      has_graphs = true;
      return read_document(document, line, options, sink);
    });
  } catch (const InputError&) {
    if (has_graphs || !is_literal_text(text)) throw;
    return read_literal_text(text, options, sink);  // such as [[1, 2], (2, 3),]
  }
  const bool is_lone_record = rows.size() == 1 && rows.at(0).is_map() && !is_link(rows.at(0));
  if (rows.size() > 0) sink(graph_in(is_lone_record ? rows.at(0) : rows, options));
}

}  // namespace uncross
