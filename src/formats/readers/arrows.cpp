// Edges as people type them: a -> b, a -- b or 1-2, in chains and lists.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "base/size.hpp"
#include "formats/readers/adjacency.hpp"
#include "formats/readers/readers.hpp"
#include "formats/simplify.hpp"
#include "formats/tables/headings.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

// A hyphen is part of a name where the text has clearer arrows.
enum class Arrows { kClear, kSpacedDash, kTightDash };

// Of the arrow that starts here, or 0.
std::size_t arrow_length(std::string_view text, Arrows style) {
  if (is_word_byte(text[0]) && (text[0] & 0x80) == 0) return 0;
  if (style == Arrows::kSpacedDash && (text.starts_with(" - ") || text.starts_with("\t-\t"))) return 3;
  if (style == Arrows::kTightDash && text[0] == '-') return 1;
  for (const std::string_view sign :
       {"→", "←", "↔", "⟶", "⟷", "⇒", "\uF3D4", "\uF3D5", "\\[UndirectedEdge]", "\\[DirectedEdge]"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  for (const std::string_view dash : {"–", "—", "−"}) {
    if (style == Arrows::kTightDash && text.starts_with(dash)) return dash.size();
    if (style == Arrows::kSpacedDash && text[0] == ' ' && text.substr(1).starts_with(dash)) return dash.size() + 1;
  }
  const std::size_t left = text[0] == '<' ? 1 : 0;
  const std::size_t shaft = std::min(text.substr(0, 8).find_first_not_of("-=", left), text.substr(0, 8).size());
  const std::size_t length = shaft + (text.substr(shaft).starts_with('>') ? 1 : 0);
  return shaft > left && length > 1 && (length > shaft || left > 0 || text[0] == '-') ? length : 0;
}

struct Chain {
  std::vector<std::string_view> names;
  std::vector<std::string_view> arrows;
  std::string_view attributes;  // in square brackets, as in DOT
};

std::string_view unquoted(std::string_view name) {
  name = trimmed(name);
  const bool is_quoted = name.size() > 1 && (name[0] == '"' || name[0] == '\'') && name.back() == name[0];
  return is_quoted ? name.substr(1, name.size() - 2) : name;
}

// The chains of one line, which commas or semicolons separate, and also spaces if the arrows have none around them.
std::vector<Chain> chains_in(std::string_view line, Arrows style) {
  std::vector<Chain> chains(1);
  std::size_t start = 0;
  const auto end_name = [&](std::size_t at, std::size_t gap) {
    chains.back().names.push_back(trimmed(line.substr(start, at - start)));
    start = at + gap;
  };
  const bool splits_at_spaces =
      style == Arrows::kTightDash || std::ranges::all_of(pieces(line), [](std::string_view word) {
        return word.size() > 3 && (has(word.substr(1), "--") || has(word.substr(1), "->"));
      });
  bool is_tight = false;  // the latest arrow
  int depth = 0;
  for (std::size_t at = 0; at < line.size(); at = std::max(at + 1, start)) {
    const char c = line[at];
    if (c == '"') at = std::min(line.find('"', at + 1), line.size() - 1);
    depth += static_cast<int>(c == '(' || c == '[' || c == '{') - static_cast<int>(c == ')' || c == ']' || c == '}');
    if (c == '"' || depth > 0) continue;
    const std::size_t length = arrow_length(line.substr(at), style);
    if (length > 0) {
      is_tight = at > 0 && !is_space(line[at - 1]) && !is_space(c) && at + length < line.size() &&
                 !is_space(line[at + length]);
      chains.back().arrows.push_back(line.substr(at, length));
      end_name(at, length);
    } else if (c == ',' || c == ';' || (is_space(c) && is_tight && splits_at_spaces)) {
      end_name(at, 1);
      chains.emplace_back();
      is_tight = false;
    }
  }
  end_name(line.size(), 0);
  std::erase_if(chains, [](const Chain& chain) { return chain.arrows.empty() && chain.names[0].empty(); });
  for (Chain& chain : chains) {
    std::string_view& last = chain.names.back();
    if (const std::size_t open = last.find('[');
        open != std::string_view::npos && last.ends_with(']') && has(last, "=")) {
      chain.attributes = last.substr(open + 1, last.size() - open - 2);
      last = trimmed(last.substr(0, open));
    }
  }
  return chains;
}

// Without a comment, a bullet or the full stop of a sentence. Empty for a line that is all comment.
std::string_view content_of(std::string_view line, const ReadOptions& options) {
  line = trimmed(line);
  if (line.starts_with("```") || line.starts_with("//")) return {};
  if (options.comments == false) return line;
  if (line.starts_with('#') || line.starts_with('%')) return {};
  line = trimmed(line.substr(0, std::min(line.find(" # "), line.find(" // "))));
  if (line.starts_with("- ") || line.starts_with("* ")) line.remove_prefix(2);
  if (line.size() > 1 && line.back() == '.' && is_digit(line.end()[-2])) line.remove_suffix(1);
  return line;
}

bool is_linked(const Chain& chain) {
  return !chain.arrows.empty() && std::ranges::none_of(chain.names, &std::string_view::empty);
}

bool has_style(std::string_view text, Arrows style) {
  constexpr int kSampleLines = 200;
  constexpr std::size_t kSampleBytes = 2000;
  int lines = 0;
  int linked = 0;
  int doubled = 0;  // "a-1 b-2" is an edge between two names
  while (!text.empty() && lines < kSampleLines) {
    const std::string_view line = content_of(take_line(text), {});
    std::vector<Chain> chains = chains_in(line.substr(0, kSampleBytes), style);
    if (line.size() > kSampleBytes && chains.size() > 1) chains.pop_back();
    if (chains.empty() || (chains.size() == 1 && !is_linked(chains[0]) && !has_any(line, " \t"))) continue;
    ++lines;
    const bool fans_out = style == Arrows::kClear && is_linked(chains[0]);
    linked += fans_out || std::ranges::all_of(chains, is_linked) ? 1 : 0;
    const bool is_row = (chains.size() == 2 && !line.ends_with(',')) ||
                        (style != Arrows::kSpacedDash && has(line, "\t") && !has(line, "\t-"));
    doubled += is_row && (style != Arrows::kClear || (has(line, "\t") && !has(line, "\t<"))) ? 1 : 0;
  }
  return 2 * linked > lines && (2 * doubled < linked || (style == Arrows::kClear && doubled < linked));
}

std::optional<Arrows> style_of(std::string_view text) {
  for (const Arrows style : {Arrows::kClear, Arrows::kSpacedDash, Arrows::kTightDash}) {
    if (has_style(text, style)) return style;
  }
  return std::nullopt;
}

class ArrowReader {
 public:
  ArrowReader(Arrows style, const ReadOptions& options) : style_(style), options_(options), builder_(options) {}

  InputGraph read(std::string_view text) {
    bool skips = options_.header == true;
    for (line_ = 1; !text.empty(); ++line_) {
      const std::string_view whole = trimmed(take_line(text));
      const std::string_view line = content_of(whole, options_);
      if (line.empty()) note_comment(whole);
      if (!line.empty() && !std::exchange(skips, false)) at_line(line_, [&] { add_line(chains_in(line, style_)); });
    }
    if (options_.format.empty()) check();
    if (widest_fan_ < 2 || has_chains_ || !are_mirrored_lists()) return builder_.finish();
    Builder lists(options_);  // "a -> b, c" for each vertex: each edge counts once, as in any adjacency list
    for (VertexId v = 0; v < builder_.graph().vertices; ++v) lists.vertex(builder_.name(v));
    return as_lists_.finish(lists);
  }

 private:
  void note_comment(std::string_view line) const {
    if (options_.comments || line.size() < 2 || line[0] != '#' || is_space(line[1])) return;
    const std::vector<Chain> chains = chains_in(line, style_);
    if (!chains.empty() && is_linked(chains[0]))
      throw InputError(line_, "this may be a comment or an edge; add --comments yes or --comments no");
  }

  VertexId vertex(std::string_view written) {
    const std::string_view name = unquoted(written);
    if (name.empty()) throw InputError("an arrow lacks a vertex");
    const VertexId v = builder_.vertex(name);
    if (v == size_of(first_lines_)) first_lines_.push_back(name.size() < written.size() ? 0 : line_);
    return v;
  }

  void add_edge(VertexId u, VertexId v, std::string_view arrow, std::string_view attributes) {
    const bool points_back = (has(arrow, "<") && !has(arrow, ">")) || arrow == "←";
    builder_.add_edge(points_back ? v : u, points_back ? u : v);
    builder_.set_directed(points_back || (has(arrow, ">") && !has(arrow, "<")) ||
                          has("→⟶⇒\uF3D5\\[DirectedEdge]", arrow));
    for (const std::string_view pair : pieces(attributes, ",;")) {
      if (const auto parts = pieces(pair, "="); parts.size() == 2) builder_.set_attribute(parts[0], unquoted(parts[1]));
    }
  }

  void add_line(const std::vector<Chain>& chains) {
    if (chains.empty()) return;
    const auto linked = std::ranges::count_if(chains, [](const Chain& chain) { return !chain.arrows.empty(); });
    const bool fans_out = linked == 1 && chains[0].arrows.size() == 1 && style_ == Arrows::kClear;
    if (linked > 0 && linked < std::ssize(chains) && !fans_out)
      throw InputError("expected an arrow in each part of this line");
    const VertexId head = vertex(chains[0].names[0]);
    for (const Chain& chain : chains) {
      VertexId u = vertex(chain.names[0]);
      if (chain.arrows.empty() && fans_out) {
        add_edge(head, u, chains[0].arrows[0], chain.attributes);
        as_lists_.add(head, u, "", line_);
        numbers_after_commas_ += is_number(chain.names[0]) ? 1 : 0;
      }
      // As in "a --knows--> b" and "a - b - 3".
      const bool is_odd = chain.arrows.size() == 2 && (chain.arrows[0] != chain.arrows[1] ||
                                                       is_number(chain.names[0]) != is_number(chain.names[1]) ||
                                                       is_number(chain.names[0]) != is_number(chain.names[2]));
      if (is_odd && options_.format.empty())
        throw InputError("one of these three may be a label or a weight; add --format arrows if all are vertices");
      for (std::size_t i = 0; i < chain.arrows.size(); ++i) {
        const VertexId v = vertex(chain.names[i + 1]);
        add_edge(std::exchange(u, v), v, chain.arrows[i], chain.attributes);
        as_lists_.add(head, v, "", line_);
      }
      has_chains_ = has_chains_ || chain.arrows.size() > 1;
    }
    if (linked > 0) heads_.push_back(head);
    widest_fan_ = std::max(widest_fan_, fans_out ? size_of(chains) : 0);
  }

  // Why this is likely no vertex, or null.
  const char* doubt_about(std::string_view name, int degree, bool is_second_end, bool has_its_like) {
    const std::vector<std::string_view> words = pieces(name);
    const auto is_vertex = [&](std::string_view word) { return builder_.find(word) >= 0 || is_number(word); };
    const bool is_tuple = name.starts_with('(') && name.ends_with(')');
    if (!is_tuple && (has_any(name, ":=[]{}|\t") || has(name, " #") ||
                      (has(name, "(") && builder_.find(trimmed(name.substr(0, name.find('(')))) >= 0)))
      return "looks like more than a name";
    if (words.size() > 1 && !is_tuple &&
        (std::ranges::all_of(words, is_vertex) || words[0].ends_with('.') ||
         (is_number(words.back()) && degree == 1 && !has_its_like)))
      return "looks like several things, not one name";
    if (words.size() > 1 && is_number(words.back()) &&
        builder_.find(trimmed(name.substr(0, name.size() - words.back().size()))) >= 0)
      return "looks like a name and a weight";
    if (words.size() > 1 && builder_.find(trimmed(name.substr(words[0].size()))) >= 0 && ++prefixed_ > 1 &&
        !is_second_end)
      return "looks like a name with something before it";
    if (degree == 0 && !has_its_like)
      return "has no arrow, and looks like a title; start it with #, or add --header yes";
    if (style_ == Arrows::kTightDash && has_chains_ && name.size() > 1 && !is_digits(name.substr(1)))
      return "may be part of a name with hyphens";
    return nullptr;
  }

  [[noreturn]] static void refuse(std::int64_t line, std::string_view cause) {
    throw InputError(std::max<std::int64_t>(line, 1),
                     fmt::format("{}; add --format arrows to take it as it stands", cause));
  }

  void check() {
    const Graph& graph = builder_.graph();
    std::vector<int> degree(graph.vertices, 0);
    std::vector<bool> is_second_end(graph.vertices, false);
    for (const Edge& edge : graph.edges) ++degree[edge.u], ++degree[edge.v], is_second_end[edge.v] = true;
    std::unordered_map<std::string, int> forms;
    for (VertexId v = 0; v < graph.vertices; ++v) forms[form_of(builder_.name(v))] += degree[v] > 0 ? 1 : 0;
    const auto has_its_like = [&](VertexId v) { return forms[form_of(builder_.name(v))] > (degree[v] > 0 ? 1 : 0); };
    for (VertexId v = 0; v < graph.vertices; ++v) {
      const char* const doubt =
          first_lines_[v] == 0 ? nullptr : doubt_about(builder_.name(v), degree[v], is_second_end[v], has_its_like(v));
      if (doubt != nullptr) refuse(first_lines_[v], fmt::format("{} {}", quote(builder_.name(v)), doubt));
    }
    if (graph.edges.empty()) refuse(1, "there is no graph in it");
    if (!options_.header && graph.edge_count() > 2 && degree[0] + degree[1] == 2 &&
        graph.edges[0].u + graph.edges[0].v == 1 && !has_its_like(0))
      throw InputError(std::max<std::int64_t>(first_lines_[0], 1),
                       "this row may be a header; add --header yes to skip it, or --header no if it is an edge");
    if (!options_.header && degree[0] == 0 && is_digits(builder_.name(0)) && builder_.name(0) != "0")
      throw InputError(first_lines_[0],
                       "this row may be a count; add --header yes to skip it, or --header no if it is a vertex");
    check_shape();
  }

  void check_shape() {
    const Graph& graph = builder_.graph();
    if (widest_fan_ == 2 && numbers_after_commas_ == heads_.size())
      refuse(first_lines_[0], "the number after the comma may be a neighbour or a weight");
    if (has_chains_ && are_mirrored_lists())
      throw InputError(
          "these chains may be paths, or each vertex with its neighbours; write \"a: b c\" for neighbours, or add "
          "--format arrows for paths");
    if (has_chains_ && has_parallel_edges(graph, true))
      refuse(1, "the chains repeat an edge, so some of their links may be labels or weights");
    if (style_ == Arrows::kTightDash && graph.vertices >= 2 * graph.edge_count() && !is_digits(builder_.name(0)) &&
        builder_.name(0).size() > 1)
      refuse(1, "there is no graph in it: no edge was found, unless hyphens are edges");
  }

  [[nodiscard]] bool are_mirrored_lists() {
    std::ranges::sort(heads_);
    return std::ranges::adjacent_find(heads_) == heads_.end() && heads_.size() > 2 && as_lists_.is_symmetric();
  }

  Arrows style_;
  const ReadOptions& options_;
  Builder builder_;
  std::int64_t line_ = 1;
  std::vector<std::int64_t> first_lines_;  // of each vertex; 0 if it is in quotes
  std::vector<VertexId> heads_;            // the first vertex of each line
  Adjacency as_lists_;                     // if each line were a vertex and its neighbours
  std::size_t numbers_after_commas_ = 0;
  int prefixed_ = 0;  // names that end in another
  int widest_fan_ = 0;
  bool has_chains_ = false;
};

}  // namespace

bool looks_like_arrows(std::string_view text) { return style_of(text).has_value(); }

void read_arrows(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  const Arrows fallback = has(text, "->") || has(text, "--") ? Arrows::kClear : Arrows::kTightDash;
  sink(ArrowReader(style_of(text).value_or(has(text, " - ") ? Arrows::kSpacedDash : fallback), options).read(text));
}

}  // namespace uncross
