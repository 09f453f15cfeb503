// Nodes and links, in their many dialects.
#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/values/shapes.hpp"

namespace uncross {
namespace {

template <class Set>
void for_each_field(const Value& item, Set set) {
  for (const Value* object : {&item, item.member({"attributes", "metadata", "value"})}) {
    for (int i = 0; object != nullptr && object->is_map() && i < object->size(); ++i) {
      if (object->at(i).is_scalar()) set(object->key(i).text, object->at(i).text);
    }
  }
}

const Value* end_of(const Value& link, int end) {
  if (link.is_sequence() || link.kind == Value::Kind::kLink) return link.size() >= 2 ? &link.at(end) : nullptr;
  const Value& fields = unwrapped(link);
  const Value* value = end == 0 ? fields.member({"source", "from"}) : fields.member({"target", "to"});
  if (const Value* several = fields.member({end == 0 ? "sources" : "targets"}); value == nullptr && several != nullptr)
    return several->size() == 1 ? &several->at(0) : nullptr;                     // ELK
  const Value* id = value == nullptr ? nullptr : value->member({"id", "name"});  // d3 replaces the ends by the nodes
  return id == nullptr ? value : id;
}

class NodeLinkReader {
 public:
  explicit NodeLinkReader(const ReadOptions& options) : options_(options), builder_(options) {}

  InputGraph read(const Value* nodes, const Value& links, Directions directions) {
    directions_ = directions;
    if (nodes != nullptr) {
      for_each_item(*nodes, "node", [&](const Value& node, int index) {
        add_node(unwrapped(node), nodes->is_map() ? nodes->key(index).name() : std::to_string(index), nodes->is_map());
      });
      // Numbers are positions in the list of nodes, unless they are all ids.
      by_index_ = !has_ids_ || std::ranges::any_of(links.items, [&](const Value& link) {
        return is_index(link, 0) || is_index(link, 1);
      });
    }
    is_closed_ = nodes != nullptr;
    for_each_item(links, "edge", [&](const Value& link, int /*index*/) { add_link(link); });
    for_each_item(links, "edge", [&](const Value& link, int /*index*/) { check_label(link); });
    return builder_.finish(directions);
  }

 private:
  [[nodiscard]] bool is_index(const Value& link, int end) const {
    const Value* value = end_of(link, end);
    return value != nullptr && value->is_number() && builder_.find(value->text) < 0 && !has_numeric_ids_;
  }

  void add_node(const Value& node, const std::string& place, bool place_is_id) {
    const Value* id = node.is_map() ? node.member({"id", "key"}) : &node;
    const Value* name = node.member({"name", "label"});
    has_ids_ = has_ids_ || id != nullptr || place_is_id;
    has_numeric_ids_ = has_numeric_ids_ || (id != nullptr && id->is_number());
    const VertexId v = builder_.declare(id == nullptr || place_is_id ? place : id->name());
    if (id == nullptr && !place_is_id && name != nullptr) {
      builder_.set_label(v, name->name());
      if (const auto [entry, is_new] = by_name_.emplace(name->name(), v); !is_new) entry->second = -1;
    }
    if (!options_.names.empty())
      for_each_field(node, [&](const auto& key, const auto& value) { builder_.set_vertex_attribute(v, key, value); });
  }

  VertexId vertex_of(const Value& link, int end) {
    const char* const which = end == 0 ? "source" : "target";
    const Value* value = end_of(link, end);
    if (value == nullptr) throw InputError(fmt::format("it has no {}", which));
    const std::string name = value->name();
    if (!is_closed_) return builder_.vertex(name);
    if (by_index_ && value->is_number()) return whole_number(name, "the index", 0, builder_.graph().vertices - 1);
    if (!by_name_.contains(name)) return builder_.declared(name, which);
    if (by_name_.at(name) < 0) throw InputError("several nodes have the name " + quote(name));
    return by_name_.at(name);
  }

  void add_link(const Value& link) {
    const bool is_row = link.is_sequence();
    const bool has_key = link.size() == 4 && is_row && link.at(3).is_map();  // networkx's multigraphs
    if (is_row && link.size() > 3 && !has_key) throw InputError("expected two vertices and at most a weight");
    const Value* first = end_of(link, 0);
    const Value* second = end_of(link, 1);
    if (first != nullptr && second != nullptr && first->is_scalar() && second->is_sequence() && !is_closed_)
      throw InputError("its second end is a list; give each neighbour an edge of its own, or write a dictionary");
    const VertexId u = vertex_of(link, 0);
    builder_.add_edge(u, vertex_of(link, 1));
    if (link.kind == Value::Kind::kLink) return builder_.set_directed(link.text == "->");
    if (is_row && link.size() == 2) return;
    const Value& fields = is_row ? link.items.back() : unwrapped(link);
    if (const Value* directed = fields.member({"directed"});
        directed != nullptr || directions_ != Directions::kAsWritten)
      builder_.set_directed(directed == nullptr ? directions_ == Directions::kDeclared : directed->text == "true");
    if (fields.is_number()) builder_.set_value(fields.text);
    for_each_field(fields, [&](const auto& name, const auto& value) { builder_.set_attribute(name, value); });
  }

  void check_label(const Value& link) const {
    if (link.is_sequence() && link.size() == 3 && link.at(2).kind == Value::Kind::kText &&
        builder_.find(link.at(2).text) >= 0 && options_.format != "edgelist" && !is_number(link.at(2).text))
      throw InputError(
          fmt::format("its third item {} is a vertex too; add --format edgelist if it is a label, or "
                      "--variant hypergraph-tree if this is a hyperedge",
                      quote(link.at(2).text)));
  }

  const ReadOptions& options_;
  Builder builder_;
  Directions directions_ = Directions::kAsWritten;
  std::map<std::string, VertexId> by_name_;  // of nodes without an id; -1 if there are several
  bool has_ids_ = false;
  bool has_numeric_ids_ = false;
  bool by_index_ = false;
  bool is_closed_ = false;  // whether edges may name only the nodes listed
};

}  // namespace

const Value& unwrapped(const Value& item) {
  const Value* data = item.member({"data"});
  return data != nullptr && data->is_map() && item.member({"id", "source"}) == nullptr ? *data : item;
}

bool is_link(const Value& item) {
  return (item.is_map() || item.kind == Value::Kind::kLink) && end_of(item, 0) != nullptr && end_of(item, 1) != nullptr;
}

InputGraph graph_of_links(const Value* nodes, const Value& links, Directions directions, const ReadOptions& options) {
  return NodeLinkReader(options).read(nodes, links, directions);
}

}  // namespace uncross
