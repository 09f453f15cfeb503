// Collects the vertices, edges and edge attributes that a reader finds.
#pragma once

#include <string>
#include <string_view>

#include "base/flat_map.hpp"
#include "formats/input_graph.hpp"

namespace uncross {

// Members throw InputError without a line; the reader knows where it is.
class Builder {
 public:
  // `options` outlives the builder.
  explicit Builder(const ReadOptions& options) : options_(options) {}

  // -1 if there is no vertex of this name. Unicode's canonical forms of a name are one; the first spelling stays.
  [[nodiscard]] VertexId find(std::string_view name) const { return probe(name).second; }
  // Adds the vertex if it is new.
  VertexId vertex(std::string_view name);
  // For formats that declare their nodes: the first must be new, and the second must be known.
  VertexId declare(std::string_view id);
  [[nodiscard]] VertexId declared(std::string_view id, const char* end) const;
  // Adds vertices whose names are PREFIX and a number from `first` on. They cannot be found by name.
  void add_numbered(int count, int first, std::string_view prefix = "");
  // Labels serve as names if every vertex has its own, and the options ask for no other names.
  void set_label(VertexId v, std::string_view label);
  void set_vertex_attribute(VertexId v, std::string_view name, std::string_view value);

  void add_edge(VertexId u, VertexId v);
  // Of the latest edge. Where edges say so themselves, that counts, and not what finish() is told.
  void set_directed(bool is_directed) { (is_directed ? has_directed_ : has_undirected_) = true; }
  // Gives the latest edge an attribute. Those that the options do not ask for have no effect.
  void set_attribute(std::string_view name, std::string_view value);
  // The same for a number that the format does not name: it is whatever the options ask for.
  void set_value(std::string_view value);

  [[nodiscard]] Looks& looks() { return result_.looks; }
  [[nodiscard]] AttributeList& places() { return result_.places; }
  [[nodiscard]] const Graph& graph() const { return result_.graph; }
  [[nodiscard]] std::string_view name(VertexId v) const { return result_.vertex_names[v]; }
  [[nodiscard]] int edge_count() const { return result_.graph.edge_count(); }
  [[nodiscard]] InputGraph finish(Directions directions = Directions::kAsWritten);

 private:
  // The key under which `name` is or would be stored, and its vertex.
  [[nodiscard]] std::pair<std::uint64_t, VertexId> probe(std::string_view name) const;
  void keep_label(VertexId v, std::string_view label);
  void use_labels();

  const ReadOptions& options_;
  InputGraph result_;
  FlatMap vertex_of_;
  std::vector<std::string> labels_;
  bool marked_uncrossable_ = false;  // the latest edge
  int weighted_edges_ = 0;
  bool has_marks_ = false;
  bool has_directed_ = false;
  bool has_undirected_ = false;
  std::string ignored_weights_;
};

// Gives the latest edge the attributes of a Python dictionary, as networkx writes them.
void set_from_dictionary(std::string_view text, Builder& builder);

// A graph whose vertices are called 0, 1, ..., from a format without attributes.
[[nodiscard]] InputGraph numbered(Graph graph, const ReadOptions& options);

}  // namespace uncross
