// An XML file, parsed by pugixml, which expands no entities but the predefined ones and fetches nothing.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/source.hpp"

namespace uncross {

// Without a namespace prefix.
[[nodiscard]] std::string_view tag_of(pugi::xml_node element);

// `top` and what lies below it, in order, looking only into elements with one of these tags. Not recursive.
[[nodiscard]] std::vector<pugi::xml_node> elements_within(pugi::xml_node top,
                                                          std::initializer_list<std::string_view> tags);

// By the attributes id, and source and target. Both throw InputError.
VertexId add_xml_node(pugi::xml_node node, Builder& builder);
void add_xml_edge(pugi::xml_node edge, Builder& builder);

class XmlFile {
 public:
  // Throws InputError unless the text is well-formed, and each root is `format` in lower case.
  XmlFile(Source& source, std::string_view format);

  // Several, if files were joined.
  [[nodiscard]] std::vector<pugi::xml_node> roots() const;

  // Runs `action`, and adds the line of `element` to the InputError that it throws.
  template <class Action>
  void at(pugi::xml_node element, Action action) const {
    try {
      action();
    } catch (const InputError& error) {
      throw InputError(line_at(text_, element.offset_debug()), error.what());
    }
  }

 private:
  std::string text_;
  pugi::xml_document document_;
};

}  // namespace uncross
