// The GEXF format of Gephi. Nested nodes are flattened, and times are ignored.
#include <map>

#include "formats/readers/readers.hpp"
#include "formats/readers/xml.hpp"

namespace uncross {
namespace {

// The attributes that a graph declares for its nodes, or for its edges.
class GexfAttributes {
 public:
  GexfAttributes(pugi::xml_node graph, std::string_view kind) {
    for (const pugi::xml_node list : graph) {
      if (tag_of(list) != "attributes" || list.attribute("class").value() != kind) continue;
      for (const pugi::xml_node attribute : list) {
        const char* const title = attribute.attribute("title").as_string(attribute.attribute("id").value());
        titles_[attribute.attribute("id").value()] = title;
        if (const pugi::xml_node value = attribute.child("default"); !value.empty())
          defaults_[title] = value.text().get();
      }
    }
  }

  [[nodiscard]] std::map<std::string_view, std::string_view> of(pugi::xml_node element) const {
    auto values = defaults_;
    for (const pugi::xml_attribute own : element.attributes()) values[own.name()] = own.value();
    for (const pugi::xml_node value : element.child("attvalues")) {
      const std::string_view id = value.attribute("for").as_string(value.attribute("id").value());
      values[titles_.contains(id) ? titles_.at(id) : id] = value.attribute("value").value();
    }
    return values;
  }

 private:
  std::map<std::string_view, std::string_view> titles_;
  std::map<std::string_view, std::string_view> defaults_;
};

InputGraph gexf_graph(const XmlFile& file, pugi::xml_node graph, const ReadOptions& options) {
  Builder builder(options);
  const GexfAttributes of_nodes(graph, "node");
  const GexfAttributes of_edges(graph, "edge");
  const std::vector<pugi::xml_node> elements = elements_within(graph, {"graph", "nodes", "node", "edges"});
  for (const pugi::xml_node node : elements) {
    if (tag_of(node) != "node") continue;
    file.at(node, [&] {
      const VertexId v = add_xml_node(node, builder);
      if (options.names.empty()) return builder.set_label(v, node.attribute("label").value());
      for (const auto& [name, value] : of_nodes.of(node)) builder.set_vertex_attribute(v, name, value);
    });
  }
  for (const pugi::xml_node edge : elements) {
    if (tag_of(edge) != "edge") continue;
    file.at(edge, [&] {
      add_xml_edge(edge, builder);
      for (const auto& [name, value] : of_edges.of(edge)) builder.set_attribute(name, value);
    });
    builder.set_directed(
        is_one_of(edge.attribute("type").as_string(graph.attribute("defaultedgetype").value()), {"directed"}));
  }
  return builder.finish(Directions::kDisclaimed);
}

}  // namespace

void read_gexf(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const XmlFile file(source, "GEXF");
  for (const pugi::xml_node root : file.roots()) {
    for (const pugi::xml_node graph : root) {
      if (tag_of(graph) == "graph" && !deliver(sink, [&] { return gexf_graph(file, graph, options); })) return;
    }
  }
}

}  // namespace uncross
