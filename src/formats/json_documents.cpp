#include "formats/json_documents.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/input_graph.hpp"

namespace uncross {
namespace {

// The offset just past the string or comment that starts at `at`, or else past that one character.
std::size_t past_json_token(std::string_view text, std::size_t at) {
  if (text.substr(at, 2) == "//") return std::min(text.find_first_of("\r\n", at), text.size());
  if (text.substr(at, 2) == "/*") return std::min(text.find("*/", at + 2), text.size()) + 2;
  if (text[at++] != '"') return at;
  while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
  return at + 1;
}

std::size_t end_of_json(std::string_view text, std::size_t at) {
  for (int depth = 0; at < text.size(); at = past_json_token(text, at)) {
    if ((text[at] == '{' || text[at] == '[') && ++depth > kMaxNesting)
      throw InputError(line_at(text, at), fmt::format("brackets are nested more than {} deep", kMaxNesting));
    if ((text[at] == '}' || text[at] == ']') && --depth <= 0) return at + 1;
  }
  return text.size();
}

nlohmann::json parse_json(std::string_view text, std::int64_t line) {
  try {
    return nlohmann::json::parse(text, nullptr, true, true);
  } catch (const nlohmann::json::parse_error& error) {
    throw invalid_json(text, line, error.byte, error.what());
  } catch (const nlohmann::json::out_of_range&) {
    throw InputError(line, "a number in this JSON value is too large");
  }
}

}  // namespace

InputError invalid_json(std::string_view text, std::int64_t line, std::size_t byte, std::string_view message) {
  const std::size_t start = std::min(message.find(": "), message.find("number overflow") - 2) + 2;
  return {line + line_at(text, byte - 1) - 1,
          "this is not valid JSON: " + printable(message.substr(std::min(start, message.size()), 200))};
}

void for_each_json(std::string_view text, const std::function<bool(const nlohmann::json&, std::int64_t)>& take) {
  for_each_json_text(text,
                     [&](std::string_view part, std::int64_t line) { return take(parse_json(part, line), line); });
}

void for_each_json_text(std::string_view text, const std::function<bool(std::string_view, std::int64_t)>& take) {
  std::int64_t line = 1;
  for (std::size_t at = 0; at < text.size();) {
    const bool is_gap =
        is_space(text[at]) || text[at] == ';' || text.substr(at, 2) == "//" || text.substr(at, 2) == "/*";
    const std::string_view part = text.substr(at, (is_gap ? past_json_token(text, at) : end_of_json(text, at)) - at);
    if (!is_gap && !take(part, line)) return;
    line += std::ranges::count(part, '\n');
    at += part.size();
  }
}

}  // namespace uncross
