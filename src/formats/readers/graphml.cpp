// The GraphML format. Nested graphs are flattened.
#include <map>

#include "formats/readers/graphml_looks.hpp"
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
      for (auto [kind, keys] : {std::pair("node", &nodes_), std::pair("edge", &edges_)}) {
        if (domain != kind && domain != "all") continue;
        keys->names[key.attribute("id").value()] = name;
        for (const pugi::xml_node child : key) {
          if (tag_of(child) == "default") keys->defaults[name] = child.text().get();
        }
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
    builder.looks().is_directed = kind == "directed";
    if (kind == "directed") return builder.finish(Directions::kDeclared);
    return builder.finish(kind == "undirected" ? Directions::kDisclaimed : Directions::kAsWritten);
  }

 private:
  struct Keys {
    GraphmlValues names;  // of attributes, by their ids
    GraphmlValues defaults;

    [[nodiscard]] std::string_view name_of(pugi::xml_node data) const {
      const std::string_view key = data.attribute("key").value();
      return names.contains(key) ? names.at(key) : key;
    }
    [[nodiscard]] GraphmlValues values_of(pugi::xml_node owner) const {
      GraphmlValues values = defaults;
      for (const pugi::xml_node data : owner) {
        if (tag_of(data) == "data") values[name_of(data)] = data.text().get();
      }
      return values;
    }
  };

  void add_node(pugi::xml_node node, Builder& builder) const {
    const VertexId v = add_xml_node(node, builder);
    read_node_looks(node, nodes_.values_of(node), v, builder);
    if (options_.names.empty()) return;
    for (const pugi::xml_node data : node) {
      if (tag_of(data) != "data") continue;
      builder.set_vertex_attribute(v, nodes_.name_of(data), data.text().get());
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
    if (!edge.attribute("directed").empty())
      builder.looks().edges.set(builder.edge_count() - 1, "dir",
                                edge.attribute("directed").as_bool() ? "forward" : "none");
    const GraphmlValues values = edges_.values_of(edge);
    read_edge_looks(edge, values, builder);
    for (const auto& [name, value] : values) builder.set_attribute(name, value);
  }

  const XmlFile& file_;
  const ReadOptions& options_;
  Keys nodes_;
  Keys edges_;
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
