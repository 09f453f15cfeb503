// The GraphML format. Nested graphs are flattened.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <pugixml.hpp>

#include "io/builder.hpp"
#include "io/formats.hpp"
#include "io/text.hpp"

namespace uncross {
namespace {

// Without a namespace prefix.
std::string_view tag_of(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::string declared_encoding(std::string_view start) {
  const std::string_view declaration = start.substr(0, start.starts_with("<?xml") ? start.find("?>") : 0);
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return "";
  const std::string_view name = declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1);
  return equal_ignoring_case(name, "utf-8") ? "" : std::string(name);
}

class GraphmlReader {
 public:
  GraphmlReader(std::string text, const ReadOptions& options) : text_(std::move(text)), options_(options) {
    // pugixml expands no entities but the predefined ones, and fetches nothing.
    const pugi::xml_parse_result parsed =
        document_.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!parsed)
      throw InputError(line_at(parsed.offset), fmt::format("this is not well-formed XML ({})", parsed.description()));
    if (tag_of(root()) != "graphml")
      throw InputError(fmt::format("this is XML for {}, not GraphML", quote(root().name())));
    for (const pugi::xml_node key : root()) {
      const std::string_view domain = key.attribute("for").as_string("all");
      if (tag_of(key) != "key" || (domain != "edge" && domain != "all")) continue;
      const char* const name = key.attribute("attr.name").as_string(key.attribute("id").value());
      attribute_of_key_[key.attribute("id").value()] = name;
      for (const pugi::xml_node child : key) {
        if (tag_of(child) == "default") defaults_[name] = child.text().get();
      }
    }
  }

  [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }

  [[nodiscard]] InputGraph read(pugi::xml_node graph) const {
    Builder builder(options_);
    std::vector<pugi::xml_node> edges;
    for (std::vector<pugi::xml_node> pending{graph}; !pending.empty();) {
      const pugi::xml_node element = pending.back();
      pending.pop_back();
      const std::string_view tag = tag_of(element);
      if (tag == "hyperedge") throw InputError(line_at(element.offset_debug()), "hyperedges are not supported");
      if (tag == "node") at(element, [&] { add_node(element, builder); });
      if (tag == "edge") edges.push_back(element);
      if (tag != "graph" && tag != "node" && tag != "edge") continue;
      for (pugi::xml_node child = element.last_child(); !child.empty(); child = child.previous_sibling())
        pending.push_back(child);
    }
    for (const pugi::xml_node edge : edges) at(edge, [&] { add_edge(edge, builder); });
    InputGraph result = builder.finish();
    if (std::string_view(graph.attribute("edgedefault").value()) == "undirected")
      result.directions = Directions::kDisclaimed;
    return result;
  }

 private:
  [[nodiscard]] std::int64_t line_at(std::ptrdiff_t offset) const {
    return 1 +
           std::count(text_.begin(), text_.begin() + std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(text_)), '\n');
  }

  // Lines are counted only when there is something to report.
  template <class Action>
  void at(pugi::xml_node element, Action action) const {
    try {
      action();
    } catch (const InputError& error) {
      throw InputError(line_at(element.offset_debug()), error.what());
    }
  }

  static void add_node(pugi::xml_node node, Builder& builder) {
    const pugi::xml_attribute id = node.attribute("id");
    if (id.empty()) throw InputError("a node has no id");
    if (builder.find(id.value()) >= 0) throw InputError("two nodes have the id " + quote(id.value()));
    builder.vertex(id.value());
  }

  void add_edge(pugi::xml_node edge, Builder& builder) const {
    const auto end = [&](const char* which) {
      const pugi::xml_attribute id = edge.attribute(which);
      if (id.empty()) throw InputError(fmt::format("an edge has no {}", which));
      const VertexId v = builder.find(id.value());
      if (v < 0) throw InputError(fmt::format("an edge's {} {} is not a node", which, quote(id.value())));
      return v;
    };
    const VertexId source = end("source");
    builder.add_edge(source, end("target"));
    std::map<std::string_view, std::string_view> values = defaults_;
    for (const pugi::xml_node data : edge) {
      const std::string_view key = data.attribute("key").value();
      if (tag_of(data) == "data")
        values[attribute_of_key_.contains(key) ? attribute_of_key_.at(key) : key] = data.text().get();
    }
    for (const auto& [name, value] : values) builder.set_attribute(name, value);
  }

  std::string text_;
  const ReadOptions& options_;
  pugi::xml_document document_;
  std::map<std::string_view, std::string_view> attribute_of_key_;
  std::map<std::string_view, std::string_view> defaults_;
};

}  // namespace

void read_graphml(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const GraphmlReader reader(source.whole(declared_encoding(source.start())), options);
  for (const pugi::xml_node graph : reader.root()) {
    if (tag_of(graph) == "graph" && !deliver(sink, [&] { return reader.read(graph); })) return;
  }
}

}  // namespace uncross
