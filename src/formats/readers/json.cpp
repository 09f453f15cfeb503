// Graphs in JSON: nodes and links in their many dialects, our own answers, a list of pairs, or a map to neighbours.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "formats/json_documents.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

using Json = nlohmann::json;

std::string text_of(const Json& value) {
  if (value.is_number_float()) return fmt::format("{}", value.get<double>());  // 1.0 is 1
  return value.is_string() ? value.get<std::string>() : value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// The first of these members that `object` has, or null.
const Json* member(const Json& object, std::initializer_list<const char*> keys) {
  for (const char* key : keys) {
    if (const auto found = object.find(key); found != object.end() && !found->is_null()) return &*found;
  }
  return nullptr;
}

// Cytoscape wraps each node and edge.
const Json& unwrapped(const Json& item) {
  const Json* data = member(item, {"data"});
  return data != nullptr && data->is_object() && member(item, {"id", "source"}) == nullptr ? *data : item;
}

template <class Set>
void for_each_field(const Json& item, Set set) {
  for (const Json* object : {&item, member(item, {"attributes", "metadata"})}) {
    if (object == nullptr || !object->is_object()) continue;
    for (const auto& [name, value] : object->items()) {
      if (value.is_primitive() && !value.is_null()) set(name, text_of(value));
    }
  }
}

// Runs `action` on each item, and names the item in the InputError that it throws.
template <class Action>
void for_each_item(const Json& list, const char* what, Action action) {
  if (!list.is_structured()) throw InputError(fmt::format("the {}s are not a list", what));
  int index = 0;
  for (auto item = list.begin(); item != list.end(); ++item, ++index) {
    try {
      action(*item, list.is_object() ? item.key() : std::to_string(index));
    } catch (const InputError& error) {
      throw InputError(fmt::format("{} {}: {}", what, index + 1, error.what()));
    }
  }
}

class NodeLinkReader {
 public:
  explicit NodeLinkReader(const ReadOptions& options) : options_(options), builder_(options) {}

  InputGraph read(const Json* nodes, const Json& links, Directions directions) {
    if (nodes != nullptr) {
      for_each_item(*nodes, "node", [&](const Json& node, const std::string& place) {
        add_node(unwrapped(node), place, nodes->is_object());
      });
      // Numbers are positions in the list of nodes, unless they are all ids.
      by_index_ = std::any_of(links.begin(), links.end(),
                              [&](const Json& link) { return is_index(link, 0) || is_index(link, 1); });
      by_index_ = by_index_ || !has_ids_;
    }
    is_closed_ = nodes != nullptr;
    for_each_item(links, "edge", [&](const Json& link, const std::string& /*place*/) { add_link(link); });
    return builder_.finish(directions);
  }

 private:
  static const Json* end_of(const Json& link, int end) {
    if (link.is_array()) return link.size() >= 2 ? &link[end] : nullptr;
    const Json* value =
        end == 0 ? member(unwrapped(link), {"source", "from"}) : member(unwrapped(link), {"target", "to"});
    const Json* id = value == nullptr ? nullptr : member(*value, {"id", "name"});  // d3 replaces the ends by the nodes
    return id == nullptr ? value : id;
  }

  [[nodiscard]] bool is_index(const Json& link, int end) const {
    const Json* value = end_of(link, end);
    return value != nullptr && value->is_number() && builder_.find(text_of(*value)) < 0 && !has_numeric_ids_;
  }

  void add_node(const Json& node, const std::string& place, bool place_is_id) {
    const Json* id = node.is_object() ? member(node, {"id", "key"}) : &node;
    const Json* name = member(node, {"name", "label"});
    has_ids_ = has_ids_ || id != nullptr || place_is_id;
    has_numeric_ids_ = has_numeric_ids_ || (id != nullptr && id->is_number());
    const VertexId v = builder_.declare(id == nullptr || place_is_id ? place : text_of(*id));
    ++nodes_;
    if (id == nullptr && !place_is_id && name != nullptr) {
      builder_.set_label(v, text_of(*name));
      by_name_.emplace(text_of(*name), v);
    }
    if (!options_.names.empty())
      for_each_field(node, [&](const std::string& key, const std::string& value) {
        builder_.set_vertex_attribute(v, key, value);
      });
  }

  VertexId vertex_of(const Json& link, int end) {
    const char* const which = end == 0 ? "source" : "target";
    const Json* value = end_of(link, end);
    if (value == nullptr) throw InputError(fmt::format("it has no {}", which));
    const std::string name = text_of(*value);
    if (!is_closed_) return builder_.vertex(name);
    if (by_index_ && value->is_number()) return whole_number(name, "the index", 0, nodes_ - 1);
    return by_name_.contains(name) ? by_name_.at(name) : builder_.declared(name, which);
  }

  void add_link(const Json& link) {
    if (link.is_array() && link.size() > 3) throw InputError("expected two vertices and at most a weight");
    const VertexId u = vertex_of(link, 0);
    builder_.add_edge(u, vertex_of(link, 1));
    const Json& fields = link.is_array() ? link.back() : unwrapped(link);
    if (link.is_array() && link.size() == 2) return;
    if (fields.is_number()) builder_.set_value(text_of(fields));
    for_each_field(fields,
                   [&](const std::string& name, const std::string& value) { builder_.set_attribute(name, value); });
  }

  const ReadOptions& options_;
  Builder builder_;
  std::map<std::string, VertexId> by_name_;  // of nodes without an id
  int nodes_ = 0;
  bool has_ids_ = false;
  bool has_numeric_ids_ = false;
  bool by_index_ = false;
  bool is_closed_ = false;  // whether edges may name only the nodes listed
};

InputGraph graph_of_answer(const Json& answer, const ReadOptions& options) {
  Builder builder(options);
  const Json& names = answer["vertex_names"];
  builder.add_numbered(static_cast<int>(names.size()), 0);
  VertexId next = 0;
  for_each_item(names, "name",
                [&](const Json& name, const std::string& /*place*/) { builder.set_label(next++, text_of(name)); });
  const Json* weights = member(answer, {"weights"});
  for_each_item(answer["edge_list"], "edge", [&](const Json& edge, const std::string& /*place*/) {
    if (!edge.is_array() || edge.size() != 2) throw InputError("expected two indices");
    const std::size_t e = builder.edge_count();
    builder.add_edge(whole_number(text_of(edge[0]), "the index", 0, next - 1),
                     whole_number(text_of(edge[1]), "the index", 0, next - 1));
    if (weights != nullptr && weights->is_array() && e < weights->size())
      builder.set_attribute("weight", text_of((*weights)[e]));
  });
  InputGraph result = builder.finish();
  if (answer.contains("uncrossable"))
    result.notes.emplace_back("the answer's uncrossable edges were read as ordinary ones");
  return result;
}

InputGraph graph_of_map(const Json& map, const ReadOptions& options) {
  Builder builder(options);
  for (const auto& [name, neighbours] : map.items()) builder.vertex(name);
  Adjacency entries;
  for (const auto& [name, neighbours] : map.items()) {
    for (const Json& neighbour : neighbours) entries.add(builder.find(name), builder.vertex(text_of(neighbour)), "", 1);
  }
  return entries.finish(builder);
}

bool is_list_of_names(const Json& value) {
  return value.is_array() &&
         std::all_of(value.begin(), value.end(), [](const Json& item) { return item.is_primitive(); });
}

void refuse_square(const Json& rows) {
  const auto is_row = [&](const Json& row) {
    return row.is_array() && row.size() == rows.size() && std::all_of(row.begin(), row.end(), [](const Json& cell) {
             return is_one_of(text_of(cell), {"0", "1"});
           });
  };
  if (rows.size() > 2 && std::all_of(rows.begin(), rows.end(), is_row))
    throw InputError("this looks like an adjacency matrix; save it as CSV, or list the edges");
}

InputGraph json_graph(const Json& document, const ReadOptions& options) {
  if (document.contains("vertex_names") && document.contains("edge_list")) return graph_of_answer(document, options);
  if (document.is_array())
    return refuse_square(document), NodeLinkReader(options).read(nullptr, document, Directions::kAsWritten);
  for (const Json* graph : {&document, member(document, {"elements"}), member(document, {"graph"})}) {
    const Json* nodes = graph == nullptr ? nullptr : member(*graph, {"nodes", "vertices"});
    const Json* links = graph == nullptr ? nullptr : member(*graph, {"links", "edges"});
    if (links == nullptr) continue;
    const Json* directed = member(*graph, {"directed"});
    if (directed == nullptr) return NodeLinkReader(options).read(nodes, *links, Directions::kAsWritten);
    return NodeLinkReader(options).read(nodes, *links,
                                        *directed == true ? Directions::kDeclared : Directions::kDisclaimed);
  }
  if (!document.empty() && !document.contains("nodes") &&
      std::all_of(document.begin(), document.end(), is_list_of_names))
    return graph_of_map(document, options);
  throw InputError(R"(expected "nodes" and "links" or "edges", a list of pairs, or a map from vertices to neighbours)");
}

}  // namespace

void read_json(Source& source, const ReadOptions& options, const GraphSink& sink) {
  for_each_json(source.whole(), [&](const Json& document, std::int64_t line) {
    return deliver(sink, [&] {
      return line == 1 ? json_graph(document, options) : at_line(line, [&] { return json_graph(document, options); });
    });
  });
}

}  // namespace uncross
