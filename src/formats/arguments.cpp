#include "formats/arguments.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/builder.hpp"
#include "formats/named_graphs.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"
#include "formats/values/literal.hpp"

namespace uncross {
namespace {

std::optional<InputGraph> graph_of_name(std::string_view text, const ReadOptions& options) {
  try {
    std::vector<std::string> notes;
    std::optional<Graph> graph = named_graph(text, &notes);
    if (!graph) return std::nullopt;
    InputGraph input = numbered(std::move(*graph), options);
    input.format = "name";
    input.notes = std::move(notes);
    return input;
  } catch (const std::bad_alloc&) {
    throw lack_of_memory();
  }
}

// Now and then a misspelled name is valid graph6.
void require_no_slip(std::string_view text) {
  const bool is_word =
      text.size() > 3 && std::ranges::all_of(text.substr(1), [](char c) { return c >= 'a' && c <= 'z'; });
  if (is_word && !nearest_names(text).empty())
    throw InputError(
        fmt::format("this is not the name of a graph; {}. If it is graph6, add --format graph6", hint_at_names(text)));
}

bool has_extension(std::string_view text) {
  const std::size_t dot = text.rfind('.');
  return dot != std::string_view::npos && dot + 1 < text.size() && is_letter(text[dot + 1]) &&
         std::ranges::all_of(text.substr(dot + 1), is_word_byte);
}

}  // namespace

std::optional<InputGraph> graph_of_code(std::string_view text, const ReadOptions& options) {
  const std::string_view code = without_quotes(text);
  if (!is_graph6(code) && (code.size() == text.size() || !has(code, "\\"))) return std::nullopt;
  return graph6_input(text, options);
}

std::optional<InputGraph> graph_of_word(std::string_view text, const ReadOptions& options) {
  text = trimmed(text);
  if (options.format.ends_with('6') && is_graph6(text)) return graph6_input(text, options);
  if (std::optional<InputGraph> named = graph_of_name(text, options)) return named;
  if (is_graph6(text)) require_no_slip(text);
  return graph_of_code(text, options);
}

std::optional<InputGraph> graph_named_in(const Source& source, std::string_view extension, const ReadOptions& options) {
  std::string_view rest = source.start();
  if (!options.format.empty() || !source.is_loaded() || source.is_binary() ||
      !is_one_of(extension, {"", ".txt", ".lcf", ".md"}))
    return std::nullopt;
  const std::string_view line = take_content_line(rest);
  const bool is_row = line.size() > 2 && is_letter(line[0]) && is_space(line[1]);  // "k 5" is an edge
  if (is_row || line.empty() || !take_content_line(rest).empty()) return std::nullopt;
  if (is_graph6(line) && line.size() < 4) return std::nullopt;
  std::optional<InputGraph> named = graph_of_name(line, options);
  if (named && has_any(line, " \t,") && !has_any(line, "([{") && !extension.empty())
    named->notes.push_back(
        fmt::format("{} was taken for the name of a graph; --format edgelist takes it for an edge", quote(line)));
  const bool may_be_name =
      is_letter(line[0]) && (!has_any(line, " \t,;|") || has(line, "(") || line.ends_with(" graph"));
  if (!named && may_be_name && !starts_like_literal(line) && (is_graph6(line) || !nearest_names(line).empty())) {
    if (!is_graph6(line)) throw InputError("this has no edge, and is not the name of a graph; " + hint_at_names(line));
    require_no_slip(line);
  }
  return named;
}

std::string_view extension_for_text(std::string_view text) {
  text = trimmed(text);
  if (!has_extension(text)) {
    const bool is_expression = text.size() > 1 && text[0] == '(' && is_letter(text[1]) && !has(text, ",");
    if ((starts_like_literal(text) && !is_expression && has_any(text, ", ")) || has(text, "\n")) return "";
    const bool has_several = has_any(text, ",; ") && std::ranges::count(text, '-') > 1 && !has(text, "/");
    if (has(text, "->") || has(text, " -- ") || has(text, "→") || has_several) return has(text, "{") ? "" : ".arrows";
  }
  if (has_extension(text) || has(text, "/")) throw InputError("no such file");
  throw InputError("no such file, and not the name of a graph or its graph6; " + hint_at_names(text));
}

std::string label_of_text(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  text = trimmed(text);
  return text.size() > kLongest || has_any(text, "\r\n") ? "graph" : std::string(text);
}

}  // namespace uncross
