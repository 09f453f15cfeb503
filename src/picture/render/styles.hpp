// What the attributes of the user's vertices and edges mean on the page.
#pragma once

#include "picture/render/figure.hpp"

namespace uncross {

// Whether it has a shape or a colour, which a mere dot could not show.
[[nodiscard]] bool has_style(const AttributeList& vertices, VertexId v);
// `holds_label` is whether names go inside their vertices.
[[nodiscard]] Mark mark_for(const AttributeList& vertices, VertexId v, bool holds_label);
// A colour that already tells something of the variant stays.
[[nodiscard]] Stroke styled(Stroke stroke, const AttributeList& edges, EdgeId e);
// On one line. Empty if it has none.
[[nodiscard]] std::string label_in(const AttributeList& list, int item);

}  // namespace uncross
