// The format of Pajek: sections that start with a star. A project file may hold several networks.
#include <fmt/core.h>

#include "base/text.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/entities.hpp"

namespace uncross {
namespace {

class PajekNetwork {
 public:
  // `lines` is at *Vertices.
  PajekNetwork(Lines& lines, const ReadOptions& options) : lines_(lines), builder_(options) {}

  // Reads up to the first section that is no part of this network.
  InputGraph read() {
    lines_.located([&] {
      vertices_ = whole_number(lines_[1], "the number of vertices", 0, kMaxInputSize);
      if (is_number(lines_[2])) first_side_ = whole_number(lines_[2], "the size of the first mode", 0, vertices_);
      builder_.add_numbered(vertices_, 1);
      while (next_row()) builder_.set_label(vertex_at(0), without_entities(lines_[1]));
      while (read_section()) {
      }
    });
    return has_matrix_ ? cells_.finish(builder_) : builder_.finish(Directions::kDisclaimed);
  }

 private:
  bool next_row() { return lines_.next() && !lines_[0].starts_with('*'); }
  [[nodiscard]] VertexId vertex_at(int word) const {
    return whole_number(lines_[word], "the vertex", 1, vertices_) - 1;
  }

  bool read_section() {
    const std::string section = lower_case(lines_[0]);
    if (section == "*matrix") {
      read_cells();
      return true;
    }
    if (!is_one_of(section, {"*edges", "*arcs", "*edgeslist", "*arcslist"})) return false;
    const bool is_list = section.ends_with("list");
    while (next_row()) {
      builder_.set_directed(section.starts_with("*arcs"));
      const int first = lines_[0].ends_with(':') ? 1 : 0;  // after the number of a relation
      const VertexId u = vertex_at(first);
      for (int i = first + 1; i < (is_list ? lines_.size() : first + 2); ++i) builder_.add_edge(u, vertex_at(i));
      if (!is_list && is_number(lines_[first + 2])) builder_.set_value(lines_[first + 2]);
    }
    return true;
  }

  // Rows may be broken into several lines.
  void read_cells() {
    has_matrix_ = true;
    const std::int64_t rows = first_side_ > 0 ? first_side_ : vertices_;
    const std::int64_t columns = vertices_ - first_side_;
    std::int64_t count = 0;
    while (next_row()) {
      for (int i = 0; i < lines_.size(); ++i, ++count) {
        if (count == rows * columns) throw InputError("the matrix has too many entries");
        cells_.add_cell(static_cast<VertexId>(count / columns), static_cast<VertexId>(first_side_ + count % columns),
                        lines_[i], lines_.number());
      }
    }
    if (count < rows * columns)
      throw InputError(fmt::format("the matrix ends after {} of {} entries", count, rows * columns));
  }

  Lines& lines_;
  Builder builder_;
  Adjacency cells_;
  int vertices_ = 0;
  int first_side_ = 0;  // of a two-mode network
  bool has_matrix_ = false;
};

}  // namespace

void read_pajek(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Lines lines(text);
  bool is_network = true;  // or else data about one, which has a *Vertices line too
  for (lines.next(); lines.size() > 0;) {
    const std::string section = lower_case(lines[0]);
    if (section == "*vertices" && is_network) {
      if (!sink(PajekNetwork(lines, options).read())) return;
      continue;
    }
    if (is_one_of(section, {"*network", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy"})) {
      is_network = section == "*network";
    } else if (is_network && section.starts_with('*')) {
      throw InputError(lines.number(),
                       fmt::format("the section {} is unknown, or comes before *Vertices", quote(lines[0])));
    }
    lines.next();
  }
}

}  // namespace uncross
