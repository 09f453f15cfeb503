// Mermaid's flowcharts. Names are the ids.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <unordered_set>

#include "formats/builder.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

// Skips front matter and comments, and counts the lines.
std::string_view take_heading(std::string_view& text, std::int64_t& line) {
  for (bool in_front_matter = false; !text.empty();) {
    const std::string_view before = text;
    const std::string_view row = trimmed(take_line(text));
    in_front_matter = in_front_matter != (row == "---");
    if (!in_front_matter && !row.empty() && row != "---" && !row.starts_with("%%") && !row.starts_with("```")) {
      const std::string_view heading = row.substr(0, row.find(';'));
      text = before.substr(heading.data() + heading.size() - before.data());
      return heading;
    }
    ++line;
  }
  return {};
}

class Flowchart {
 public:
  Flowchart(std::string_view text, const ReadOptions& options) : text_(text), rest_(text), builder_(options) {}

  InputGraph read() {
    std::int64_t line = 1;
    if (!looks_like_mermaid(rest_))
      throw InputError("expected a Mermaid flowchart, which starts such as \"flowchart LR\"");
    take_heading(rest_, line);
    try {
      while (take_while(rest_, [](char c) { return is_space(c) || c == ';'; }), !rest_.empty()) statement();
      for (const std::string_view group : groups_) {
        if (builder_.find(group) >= 0)
          throw InputError(fmt::format("{} is a subgraph, so an edge to it has no vertex to end at", quote(group)));
      }
    } catch (const InputError& error) {
      throw InputError(line_at(text_, text_.size() - rest_.size()), error.what());
    }
    InputGraph result = builder_.finish();
    if (has_invisible_links_) result.notes.emplace_back("invisible links (~~~) were left out");
    return result;
  }

 private:
  void skip_spaces() {
    take_while(rest_, [](char c) { return c == ' ' || c == '\t'; });
  }
  [[nodiscard]] bool at_end() const {
    return rest_.empty() || has_any(rest_.substr(0, 1), ";\r\n") || rest_.starts_with("%%");
  }

  [[noreturn]] void fail(const char* expected) const {
    std::string_view rest = rest_;
    throw InputError(fmt::format("expected {} of a Mermaid flowchart, not {}", expected, quote(take_line(rest))));
  }

  void skip_past(std::string_view end, const char* what) {
    const std::size_t at = rest_.find(end);
    if (at == std::string_view::npos) fail(what);
    rest_.remove_prefix(at + end.size());
  }

  std::string_view take_id() {
    std::size_t length = 0;
    const auto joins = [&] {
      return has_any(rest_.substr(length, 1), "-./") && length > 0 && length + 1 < rest_.size() &&
             is_word_byte(rest_[length + 1]);
    };
    while (length < rest_.size() && (is_word_byte(rest_[length]) || joins())) ++length;
    const std::string_view id = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return id;
  }

  void statement() {
    const std::string_view start = rest_;
    const std::string_view word = take_id();
    const bool stands_alone = rest_.empty() || is_space(rest_[0]) || has_any(rest_.substr(0, 1), ";:");
    skip_spaces();
    if (word == "subgraph" && stands_alone) {
      const std::string_view id = take_id();
      if (skip_spaces(); at_end() || rest_.starts_with('[')) groups_.push_back(id);
    }
    if (word == "accDescr" && rest_.starts_with('{')) return skip_past("}", "the end of a description");
    const std::array keywords{"subgraph", "end",   "direction", "style",    "classDef",
                              "class",    "click", "linkStyle", "accTitle", "accDescr"};
    if (stands_alone && std::ranges::count(keywords, word) > 0)
      return void(take_while(rest_, [](char c) { return c != '\n' && c != '\r' && c != ';'; }));
    rest_ = start;
    if (rest_.starts_with("%%") || rest_.starts_with("```")) return void(take_line(rest_));
    for (std::vector<VertexId> from = nodes(); !at_end();) {
      const Link between = link();
      const std::vector<VertexId> to = nodes();
      add_edges(from, to, between);
      from = to;
    }
  }

  struct Link {
    bool is_directed = false;
    bool is_visible = true;
    std::string_view label;
  };

  void add_edges(const std::vector<VertexId>& from, const std::vector<VertexId>& to, const Link& between) {
    has_invisible_links_ = has_invisible_links_ || !between.is_visible;
    if (!between.is_visible) return;
    if (std::ssize(from) * std::ssize(to) > kMaxInputSize - builder_.edge_count())
      throw InputError(fmt::format("there are more than {} edges", kMaxInputSize));
    for (const VertexId u : from) {
      for (const VertexId v : to) {
        builder_.add_edge(u, v);
        builder_.set_directed(between.is_directed);
        if (is_number(between.label)) builder_.set_value(between.label);
      }
    }
  }

  // A shape such as [text], ((text)), >text] or @{ shape: rect }.
  std::string_view take_shape() {
    const std::string_view start = rest_;
    take_prefix(rest_, "@");
    if (!starts_with_any(rest_, "[({>")) return rest_ = start, "";
    int depth = 0;
    do {
      if (rest_.empty()) fail("the end of a node's shape");
      const char c = rest_[0];
      depth += static_cast<int>(has_any({&c, 1}, "[({") || (c == '>' && depth == 0)) -
               static_cast<int>(has_any({&c, 1}, "])}"));
      rest_.remove_prefix(1);
      if (c == '"') skip_past("\"", "a closing quote");
    } while (depth > 0);
    std::string_view label = start.substr(0, start.size() - rest_.size());
    take_while(label, [](char c) { return has_any({&c, 1}, "[({>\"/\\"); });
    return start[0] == '@' ? "" : label.substr(0, label.find_last_not_of("])}\"/\\") + 1);
  }

  std::vector<VertexId> nodes() {
    std::vector<VertexId> found;
    do {
      take_while(rest_, is_space);
      const std::string_view id = take_id();
      if (id.empty()) fail("a node");
      const std::string_view label = take_shape();
      if (edge_ids_.contains(id)) continue;
      found.push_back(builder_.vertex(id));
      builder_.set_vertex_attribute(found.back(), "label", label);
      if (take_prefix(rest_, ":::")) take_id();
    } while (skip_spaces(), take_prefix(rest_, "&"));
    return found;
  }

  Link link() {
    constexpr std::size_t kLongestLabel = 1000;
    Link result;
    if (const std::string_view start = rest_, id = take_id(); !id.empty()) {
      if (!take_prefix(rest_, "@")) rest_ = start;
      if (rest_.size() < start.size()) edge_ids_.insert(id);
    }
    const bool has_tail = starts_with_any(rest_, "<ox");
    rest_.remove_prefix(has_tail ? 1 : 0);
    const auto is_shaft = [](char c) { return c == '-' || c == '=' || c == '.' || c == '~'; };
    const std::string_view shaft = take_while(rest_, is_shaft);
    if (shaft.size() < 2) fail("a link such as -->");
    if (shaft.size() == 2 && shaft != ".-" && !starts_with_any(rest_, ">ox")) {  // A -- text --> B
      const std::string_view line =
          rest_.substr(0, std::min(rest_.substr(0, kLongestLabel).find_first_of("\r\n"), kLongestLabel));
      const std::size_t end = line.find(shaft == "-." ? ".-" : shaft,
                                        trimmed(line).starts_with('"') ? line.find('"', line.find('"') + 1) : 0);
      if (end == std::string_view::npos) fail("the rest of a link, such as --- or -->,");
      result.label = trimmed(line.substr(0, end));
      rest_.remove_prefix(end);
      take_while(rest_, is_shaft);
    }
    const bool has_head = starts_with_any(rest_, ">ox") && shaft[0] != '~';
    rest_.remove_prefix(has_head ? 1 : 0);
    if (skip_spaces(); take_prefix(rest_, "|")) {
      result.label = trimmed(rest_.substr(0, rest_.find('|')));
      skip_past("|", "the end of a label");
    }
    result.is_directed = has_head && !has_tail;
    result.is_visible = shaft[0] != '~';
    return result;
  }

  std::string_view text_;
  std::string_view rest_;
  Builder builder_;
  std::vector<std::string_view> groups_;
  std::unordered_set<std::string_view> edge_ids_;
  bool has_invisible_links_ = false;
};

}  // namespace

bool looks_like_mermaid(std::string_view text) {
  std::int64_t line = 0;
  const std::vector<std::string_view> words = pieces(take_heading(text, line));
  if (words.empty() || words.size() > 2 || (words[0] != "graph" && !words[0].starts_with("flowchart"))) return false;
  if (trimmed(text).starts_with('{') || trimmed(text).starts_with('[')) return false;
  return words.size() == 2 ? is_one_of(words[1], {"tb", "td", "bt", "lr", "rl"}) : has(text, "--");
}

void read_mermaid(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  sink(Flowchart(text, options).read());
}

}  // namespace uncross
