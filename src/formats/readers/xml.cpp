#include "formats/readers/xml.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace uncross {
namespace {

std::string declared_encoding(std::string_view start) {
  const std::string_view declaration = start.substr(0, start.starts_with("<?xml") ? start.find("?>") : 0);
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return "";
  const std::string_view name = declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1);
  return equal_ignoring_case(name, "utf-8") ? "" : std::string(name);
}

}  // namespace

std::string_view tag_of(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::vector<pugi::xml_node> elements_within(pugi::xml_node top, std::initializer_list<std::string_view> tags) {
  std::vector<pugi::xml_node> found;
  for (std::vector<pugi::xml_node> pending{top}; !pending.empty();) {
    const pugi::xml_node element = found.emplace_back(pending.back());
    pending.pop_back();
    if (std::ranges::find(tags, tag_of(element)) == tags.end()) continue;
    for (pugi::xml_node child = element.last_child(); !child.empty(); child = child.previous_sibling())
      pending.push_back(child);
  }
  return found;
}

VertexId add_xml_node(pugi::xml_node node, Builder& builder) {
  const pugi::xml_attribute id = node.attribute("id");
  if (id.empty()) throw InputError("a node has no id");
  return builder.declare(id.value());
}

void add_xml_edge(pugi::xml_node edge, Builder& builder) {
  const auto end = [&](const char* which) {
    const pugi::xml_attribute id = edge.attribute(which);
    if (id.empty()) throw InputError(fmt::format("an edge has no {}", which));
    return builder.declared(id.value(), which);
  };
  const VertexId source = end("source");
  builder.add_edge(source, end("target"));
}

XmlFile::XmlFile(Source& source, std::string_view format) : text_(source.whole(declared_encoding(source.start()))) {
  const pugi::xml_parse_result parsed =
      document_.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!parsed)
    throw InputError(line_at(text_, parsed.offset),
                     fmt::format("this is not well-formed XML ({})", parsed.description()));
  for (const pugi::xml_node root : roots()) {
    if (tag_of(root) == lower_case(format)) continue;
    at(root, [&] {
      if (equal_ignoring_case(tag_of(root), format))
        throw InputError(fmt::format("the tags of {} are in lower case, unlike {}", format, quote(root.name())));
      throw InputError(fmt::format("this is XML for {}, not {}", quote(root.name()), format));
    });
  }
}

std::vector<pugi::xml_node> XmlFile::roots() const {
  std::vector<pugi::xml_node> found;
  std::copy_if(document_.begin(), document_.end(), std::back_inserter(found),
               [](pugi::xml_node node) { return node.type() == pugi::node_element; });
  return found;
}

}  // namespace uncross
