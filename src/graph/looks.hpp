// How the user wants a graph to look. It has no effect on any crossing number.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "uncross/graph.hpp"

namespace uncross {

// By their names in DOT, whatever the file was. Values are plain text, and never empty.
using Attributes = std::map<std::string, std::string, std::less<>>;

// Of the first so many vertices or edges; the others have none.
class AttributeList {
 public:
  [[nodiscard]] int size() const { return static_cast<int>(items_.size()); }
  [[nodiscard]] const Attributes& operator[](int item) const {
    static const Attributes kNone;
    return item < size() ? items_[item] : kNone;
  }
  // Empty if there is none.
  [[nodiscard]] std::string_view value(int item, std::string_view name) const {
    const auto found = (*this)[item].find(name);
    return found == (*this)[item].end() ? std::string_view() : found->second;
  }

  void set(int item, std::string_view name, std::string_view value) {
    if (value.empty()) return;
    if (item >= size()) items_.resize(item + 1);
    items_[item].insert_or_assign(std::string(name), value);
  }
  // Those that it lacks.
  void add(int item, const Attributes& attributes) {
    for (const auto& [name, text] : attributes) set(item, name, value(item, name).empty() ? text : "");
  }

 private:
  std::vector<Attributes> items_;
};

struct Looks {
  bool is_directed = false;
  AttributeList vertices;
  AttributeList edges;

  // Whether the edge has an arrowhead at its second end, or else at its first.
  [[nodiscard]] bool has_arrow(EdgeId e, bool at_head) const {
    std::string_view way = edges.value(e, "dir");
    if (way.empty()) way = is_directed ? "forward" : "none";
    return (way == "both" || way == (at_head ? "forward" : "back")) &&
           edges.value(e, at_head ? "arrowhead" : "arrowtail") != "none";
  }
};

}  // namespace uncross
