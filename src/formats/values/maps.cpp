// Maps from vertices to their neighbours.
#include <algorithm>

#include "base/text.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/values/shapes.hpp"

namespace uncross {
namespace {

class NeighbourMap {
 public:
  NeighbourMap(const Value* nodes, const Value& map, const ReadOptions& options)
      : map_(map), options_(options), builder_(options) {
    for (int i = 0; nodes != nullptr && i < nodes->size(); ++i) builder_.vertex(nodes->at(i).name());
    std::vector<bool> has_entry(builder_.graph().vertices + map.size(), false);
    for (int i = 0; i < map.size(); ++i) {
      const VertexId v = builder_.vertex(map.key(i).name());
      if (has_entry[v]) throw InputError(fmt::format("the key {} comes twice", quote(map.key(i).name())));
      has_entry[v] = true;
    }
  }

  InputGraph read() {
    for_each_item(map_, "entry", [&](const Value& neighbours, int index) {
      if (!neighbours.is_sequence() && !neighbours.is_map() && neighbours.kind != Value::Kind::kNull)
        throw InputError(fmt::format("expected a list of the neighbours of {}", quote(map_.key(index).name())));
      const VertexId u = builder_.find(map_.key(index).name());
      for (int i = 0; i < neighbours.size(); ++i)
        neighbours.is_map() ? add_keyed(u, neighbours.key(i), neighbours.at(i)) : add_listed(u, neighbours.at(i));
    });
    if (!names_recur_ && entries_count_ > 0 && has_maps_)
      throw InputError("there is no graph in it: no name occurs twice");
    return entries_.finish(builder_);
  }

 private:
  void add(VertexId u, const Value& neighbour, std::string_view value) {
    const VertexId first_new = builder_.graph().vertices;
    const VertexId v = builder_.vertex(neighbour.name());
    names_recur_ = names_recur_ || v < first_new;
    ++entries_count_;
    entries_.add(u, v, value, 0);
  }

  [[nodiscard]] std::string_view weight_in(const Value& attributes) const {
    if (attributes.is_number()) return attributes.text;
    const std::string& asked = options_.weights.empty() ? options_.uncrossable : options_.weights;
    if (!options_.weights.empty() && !options_.uncrossable.empty())
      throw InputError("a map of neighbours takes --weights or --uncrossable, not both; a weight may be inf");
    const Value* value = attributes.member({asked.empty() ? "weight" : std::string_view(asked)});
    return value == nullptr ? "" : std::string_view(value->text);
  }

  // A neighbour may be a record, or come with its weight.
  void add_listed(VertexId u, const Value& item) {
    if (const Value* id = item.member({"id", "target", "to", "node", "name"})) return add(u, *id, weight_in(item));
    const bool keys_are_scalars = map_.key(0).is_scalar();
    if (!item.is_sequence() || !keys_are_scalars) return add(u, item, "");
    if (item.size() != 2 || !(item.at(1).is_number() || item.at(1).is_map()))
      throw InputError("expected a neighbour, or a neighbour and a weight");
    if (item.at(0).is_number() && item.at(1).is_number() && builder_.find(item.at(0).text) < 0)
      throw InputError(
          fmt::format("{} is no key, so {} may not be a neighbour and a weight", quote(item.at(0).text), item.name()));
    add(u, item.at(0), weight_in(item.at(1)));
  }

  // Parallel edges are a list of labels in Sage, and a map from their keys to attributes in networkx.
  void add_keyed(VertexId u, const Value& neighbour, const Value& about) {
    has_maps_ = true;
    if (about.is_number() && parse_number(about.text) == 0.0 && builder_.find(neighbour.name()) == u)
      throw InputError("this may be a matrix, whose zeros are no edges; leave them out");
    const bool are_several = about.size() > 0 && (about.is_sequence() ||
                                                  (about.is_map() && about.key(0).text == "0" && about.at(0).is_map()));
    if (!are_several) return add(u, neighbour, weight_in(about));
    for (int i = 0; i < about.size(); ++i) add(u, neighbour, weight_in(about.at(i)));
  }

  const Value& map_;
  const ReadOptions& options_;
  Builder builder_;
  Adjacency entries_;
  int entries_count_ = 0;
  bool names_recur_ = false;
  bool has_maps_ = false;
};

}  // namespace

InputGraph graph_of_map(const Value* nodes, const Value& map, const ReadOptions& options) {
  return NeighbourMap(nodes, map, options).read();
}

}  // namespace uncross
