// The GML format: nested lists of keys and values.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/builder.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/entities.hpp"

namespace uncross {
namespace {

struct Pair {
  std::string_view key;
  std::string_view value;  // without quotes
  bool opens_list = false;
};

class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  [[nodiscard]] std::int64_t line() const { return line_; }

  // Nullopt at the end of the current list.
  std::optional<Pair> next() {
    const std::string_view key = token();
    if (key.empty() && depth_ > 0) throw InputError(line_, "the file ends inside a list: a ] is missing");
    if (key == "]" && --depth_ < 0) throw InputError(line_, "this ] closes no list");
    if (key.empty() || key == "]") return std::nullopt;
    if (key == "[" || key.starts_with('"') || (key[0] >= '0' && key[0] <= '9'))
      throw InputError(line_, "expected a key, not " + quote(key));
    const std::string_view value = token();
    if (value.empty() || value == "]") throw InputError(line_, fmt::format("the key {} has no value", quote(key)));
    depth_ += value == "[" ? 1 : 0;
    return Pair{key, value.starts_with('"') ? value.substr(1, value.size() - 2) : value, value == "["};
  }

  // Skips the list that has just been opened.
  void skip_list() {
    for (const std::int64_t depth = depth_; depth_ >= depth;) next();
  }

 private:
  std::string_view take(std::size_t length) {
    const std::string_view taken = text_.substr(0, length);
    line_ += std::count(taken.begin(), taken.end(), '\n');
    text_.remove_prefix(taken.size());
    return taken;
  }

  // Empty at the end of the text.
  std::string_view token() {
    while (!text_.empty() && (is_space(text_[0]) || text_[0] == '#'))
      take(text_[0] == '#' ? text_.find_first_of("\r\n") : 1);
    if (text_.starts_with('"')) {
      const std::size_t close = text_.find('"', 1);
      if (close == std::string_view::npos) throw InputError(line_, "a string has no closing quote");
      return take(close + 1);
    }
    const auto* const end = std::find_if(text_.begin(), text_.end(),
                                         [](char c) { return is_space(c) || c == '[' || c == ']' || c == '"'; });
    return take(std::max<std::size_t>(end - text_.begin(), 1));
  }

  std::string_view text_;
  std::int64_t line_ = 1;
  std::int64_t depth_ = 0;
};

// A node or an edge: its plain values are pairs[begin..end).
struct Item {
  std::int64_t line = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
};

class GmlGraph {
 public:
  // Reads up to the end of a list "graph".
  explicit GmlGraph(Scanner& scanner) {
    while (const auto pair = scanner.next()) {
      if (equal_ignoring_case(pair->key, "directed")) is_directed_ = pair->value != "0";
      if (!pair->opens_list) continue;
      if (equal_ignoring_case(pair->key, "node")) {
        nodes_.push_back(read_item(scanner));
      } else if (equal_ignoring_case(pair->key, "edge")) {
        edges_.push_back(read_item(scanner));
      } else {
        scanner.skip_list();
      }
    }
  }

  [[nodiscard]] InputGraph build(const ReadOptions& options) const {
    Builder builder(options);
    for (const Item& node : nodes_) {
      const auto id = value_of(node, "id");
      if (!id) throw InputError(node.line, "a node has no id");
      const VertexId v = at_line(node.line, [&] { return builder.declare(without_entities(*id)); });
      builder.set_label(v, without_entities(value_of(node, "label").value_or("")));
      builder.set_vertex_attribute(v, options.names, without_entities(value_of(node, options.names).value_or("")));
    }
    for (const Item& edge : edges_) at_line(edge.line, [&] { add_edge(edge, builder); });
    return builder.finish(is_directed_ ? Directions::kDeclared : Directions::kDisclaimed);
  }

 private:
  Item read_item(Scanner& scanner) {
    Item item{.line = scanner.line(), .begin = pairs_.size(), .end = 0};
    while (const auto pair = scanner.next()) pair->opens_list ? scanner.skip_list() : pairs_.push_back(*pair);
    item.end = pairs_.size();
    return item;
  }

  [[nodiscard]] std::optional<std::string_view> value_of(const Item& item, std::string_view key) const {
    for (std::size_t i = item.begin; i < item.end; ++i) {
      if (equal_ignoring_case(pairs_[i].key, key)) return pairs_[i].value;
    }
    return std::nullopt;
  }

  void add_edge(const Item& edge, Builder& builder) const {
    const auto end = [&](const char* which) {
      const auto id = value_of(edge, which);
      if (!id) throw InputError(fmt::format("an edge has no {}", which));
      return builder.declared(without_entities(*id), which);
    };
    const VertexId source = end("source");
    builder.add_edge(source, end("target"));
    for (std::size_t i = edge.begin; i < edge.end; ++i) builder.set_attribute(pairs_[i].key, pairs_[i].value);
  }

  std::vector<Pair> pairs_;
  std::vector<Item> nodes_;
  std::vector<Item> edges_;
  bool is_directed_ = false;
};

}  // namespace

void read_gml(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Scanner scanner(text);
  while (const auto pair = scanner.next()) {
    if (!pair->opens_list) continue;
    if (!equal_ignoring_case(pair->key, "graph")) {
      scanner.skip_list();
      continue;
    }
    const GmlGraph graph(scanner);
    if (!deliver(sink, [&] { return graph.build(options); })) return;
  }
}

}  // namespace uncross
