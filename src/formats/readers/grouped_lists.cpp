// Adjacency lists with a row for each neighbour: LGL's, under "# vertex", and networkx's, under "vertex count".
#include <fmt/core.h>

#include <unordered_set>

#include "formats/builder.hpp"
#include "formats/readers/lines.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

// A name may hold spaces, so the count or the attributes are found from the end.
std::pair<std::string_view, std::string_view> name_and_count(std::string_view line) {
  const std::size_t gap = line.find_last_of(" \t");
  if (gap == std::string_view::npos) return {line, ""};
  return {trimmed(line.substr(0, gap)), line.substr(gap + 1)};
}

std::pair<std::string_view, std::string_view> name_and_attributes(std::string_view line) {
  const std::size_t open = line.ends_with('}') ? std::min(line.find(" {"), line.find("\t{")) : std::string_view::npos;
  if (open == std::string_view::npos) return {line, ""};
  return {trimmed(line.substr(0, open)), line.substr(open + 1)};
}

bool is_lgl_heading(const Lines& lines) { return lines.size() == 2 && lines[0] == "#"; }

}  // namespace

bool looks_like_multiline_adjlist(std::string_view text) {
  for (std::string_view line = take_content_line(text); !line.empty(); line = take_content_line(text)) {
    const std::string_view count = name_and_count(line).second;
    if (count == "0") continue;
    const auto [name, attributes] = name_and_attributes(take_content_line(text));
    return is_digits(count) && !attributes.empty() && pieces(name).size() == pieces(line).size() - 1;
  }
  return false;
}

void read_multiline_adjlist(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Lines lines(text, "#");
  Builder builder(options);
  lines.located([&] {
    while (lines.next()) {
      const auto [name, count] = name_and_count(lines.text());
      const VertexId u = builder.vertex(name);
      for (int left = whole_number(count, "the number of neighbours", 0, kMaxInputSize); left > 0; --left) {
        lines.require_next("its last neighbour");
        const auto [neighbour, attributes] = name_and_attributes(lines.text());
        if (attributes.empty() && lines.size() > 1)
          throw InputError("expected a neighbour, and perhaps its attributes in braces");
        builder.add_edge(u, builder.vertex(neighbour));
        if (!attributes.empty()) set_from_dictionary(attributes, builder);
      }
    }
  });
  sink(builder.finish());
}

// An edge list may have such comments too, but then a heading is an end of the edges below it.
bool looks_like_lgl(std::string_view text) {
  constexpr int kSampleLines = 2000;
  Lines lines(text, "");
  for (int titles = 0; lines.next() && !is_lgl_heading(lines) && titles < 2;) ++titles;
  if (!is_lgl_heading(lines)) return false;
  std::unordered_set<std::string_view> headings;
  std::unordered_set<std::string_view> neighbours;
  std::string_view heading;
  bool recurs = false;
  bool has_weights = false;
  do {
    if (is_lgl_heading(lines)) {
      headings.insert(heading = lines[1]);
      recurs = recurs || neighbours.contains(heading);
      continue;
    }
    if (lines.size() > 2 || lines[0] == heading || (lines.size() == 2 && !is_number(lines[1]))) return false;
    has_weights = has_weights || lines.size() == 2;
    recurs = recurs || headings.contains(lines[0]) || (!neighbours.insert(lines[0]).second && !has_weights);
  } while (lines.next() && lines.number() < kSampleLines);
  return recurs && headings.size() > 1;
}

void read_lgl(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  Lines lines(text, "");
  Builder builder(options);
  lines.located([&] {
    for (VertexId u = -1; lines.next();) {
      if (u < 0 && lines[0].starts_with('#') && !is_lgl_heading(lines)) continue;  // a title
      if (is_lgl_heading(lines)) {
        u = builder.vertex(lines[1]);
        continue;
      }
      if (u < 0 || lines[0] == "#" || lines.size() > 2 || (lines.size() == 2 && !is_number(lines[1])))
        throw InputError("expected \"# vertex\", and below it a row for each neighbour, perhaps with a weight");
      builder.add_edge(u, builder.vertex(lines[0]));
      builder.set_value(lines[1]);
    }
  });
  sink(builder.finish());
}

}  // namespace uncross
