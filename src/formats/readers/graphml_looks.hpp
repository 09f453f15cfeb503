// The labels, colours, shapes and positions in GraphML: as plain data, and as Gephi and yEd write them.
#pragma once

#include <map>
#include <pugixml.hpp>
#include <string_view>

#include "formats/builder.hpp"

namespace uncross {

using GraphmlValues = std::map<std::string_view, std::string_view>;  // by the names of their keys

void read_node_looks(pugi::xml_node node, const GraphmlValues& values, VertexId v, Builder& builder);
// Of the latest edge.
void read_edge_looks(pugi::xml_node edge, const GraphmlValues& values, Builder& builder);

}  // namespace uncross
