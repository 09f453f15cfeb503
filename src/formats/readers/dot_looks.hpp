// The attributes of DOT that say how a vertex or an edge looks.
#pragma once

#include <string>
#include <string_view>

#include "graph/looks.hpp"

namespace uncross {

// Without its escapes, tags and entities. `own_name` is what \N or \E stands for.
[[nodiscard]] std::string plain_label(std::string_view label, bool is_html, std::string_view own_name);

// Whether it tells of a layout, and so cannot hold in a new one.
[[nodiscard]] bool is_about_layout(std::string_view attribute);

// Says what colour a filled vertex has, which DOT leaves to its style.
void settle_fill(AttributeList& vertices, VertexId v);

}  // namespace uncross
