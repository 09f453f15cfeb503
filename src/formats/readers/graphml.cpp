// The GraphML format. Nested graphs are flattened.
#include <map>

#include "formats/readers/readers.hpp"
#include "formats/readers/xml.hpp"

namespace uncross {
namespace {

class GraphmlReader {
 public:
  GraphmlReader(const XmlFile& file, pugi::xml_node root, const ReadOptions& options) : file_(file), options_(options) {
    for (const pugi::xml_node key : root) {
      if (tag_of(key) != "key") continue;
      const std::string_view domain = key.attribute("for").as_string("all");
      const char* const name = key.attribute("attr.name").as_string(key.attribute("id").value());
      if (domain == "node" || domain == "all") node_keys_[key.attribute("id").value()] = name;
      if (domain != "edge" && domain != "all") continue;
      edge_keys_[key.attribute("id").value()] = name;
      for (const pugi::xml_node child : key) {
        if (tag_of(child) == "default") defaults_[name] = child.text().get();
      }
    }
  }

  [[nodiscard]] InputGraph read(pugi::xml_node graph) const {
    Builder builder(options_);
    const std::vector<pugi::xml_node> elements = elements_within(graph, {"graph", "node", "edge"});
    for (const pugi::xml_node element : elements) {
      file_.at(element, [&] {
        if (tag_of(element) == "hyperedge") throw InputError("hyperedges are not supported");
        if (tag_of(element) == "node") add_node(element, builder);
      });
    }
    for (const pugi::xml_node element : elements) {
      if (tag_of(element) == "edge") file_.at(element, [&] { add_edge(element, builder); });
    }
    const std::string_view kind = graph.attribute("edgedefault").value();
    if (kind == "directed") return builder.finish(Directions::kDeclared);
    return builder.finish(kind == "undirected" ? Directions::kDisclaimed : Directions::kAsWritten);
  }

 private:
  using Values = std::map<std::string_view, std::string_view>;

  static std::string_view name_of_data(pugi::xml_node data, const Values& keys) {
    const std::string_view key = data.attribute("key").value();
    return keys.contains(key) ? keys.at(key) : key;
  }

  void add_node(pugi::xml_node node, Builder& builder) const {
    const VertexId v = add_xml_node(node, builder);
    if (options_.names.empty()) return;
    for (const pugi::xml_node data : node) {
      if (tag_of(data) != "data") continue;
      builder.set_vertex_attribute(v, name_of_data(data, node_keys_), data.text().get());
      const pugi::xml_node yed_label =
          data.find_node([](pugi::xml_node below) { return tag_of(below) == "NodeLabel"; });
      builder.set_vertex_attribute(v, "label", yed_label.text().get());
    }
  }

  void add_edge(pugi::xml_node edge, Builder& builder) const {
    add_xml_edge(edge, builder);
    const std::string_view kind = edge.parent().attribute("edgedefault").value();
    if (const pugi::xml_attribute own = edge.attribute("directed"); !own.empty() || !kind.empty())
      builder.set_directed(own.as_bool(kind == "directed"));
    Values values = defaults_;
    for (const pugi::xml_node data : edge) {
      if (tag_of(data) == "data") values[name_of_data(data, edge_keys_)] = data.text().get();
    }
    for (const auto& [name, value] : values) builder.set_attribute(name, value);
  }

  const XmlFile& file_;
  const ReadOptions& options_;
  Values node_keys_;  // the names of attributes, by their ids
  Values edge_keys_;
  Values defaults_;  // of edges
};

}  // namespace

void read_graphml(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const XmlFile file(source, "GraphML");
  for (const pugi::xml_node root : file.roots()) {
    const GraphmlReader reader(file, root, options);
    for (const pugi::xml_node graph : root) {
      if (tag_of(graph) == "graph" && !deliver(sink, [&] { return reader.read(graph); })) return;
    }
  }
}

}  // namespace uncross
