#include "formats/readers/dot_looks.hpp"

#include "base/text.hpp"
#include "formats/text/entities.hpp"

namespace uncross {

std::string plain_label(std::string_view label, bool is_html, std::string_view own_name) {
  std::string text;
  for (std::size_t i = 0; i < label.size(); ++i) {
    if (is_html && label[i] == '<') {
      const std::string_view tag = label.substr(i + 1, 2);
      if (is_one_of(tag, {"br", "td"}) && !text.empty() && !is_space(text.back())) text += ' ';
      i = std::min(label.find('>', i), label.size());
    } else if (is_html || label[i] != '\\' || i + 1 == label.size()) {
      text += label[i];
    } else if (const char code = label[++i]; code == 'N' || code == 'E') {
      text += own_name;
    } else {
      text += code == 'n' || code == 'l' || code == 'r' ? '\n' : code;
    }
  }
  return std::string(trimmed(without_entities(text)));
}

bool is_about_layout(std::string_view attribute) {
  return attribute.starts_with('_') || attribute.ends_with("lp") ||
         is_one_of(attribute, {"pos", "pin", "width", "height", "fixedsize", "fontsize", "rects", "weight", "key"});
}

void settle_fill(AttributeList& vertices, VertexId v) {
  if (vertices.value(v, "style").find("filled") == std::string_view::npos) return;
  const std::string_view colour = vertices.value(v, "color");
  vertices.add(v, {{"fillcolor", std::string(colour.empty() ? "lightgray" : colour)}});
}

}  // namespace uncross
