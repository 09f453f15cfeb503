// Edge lists: plain, and for spreadsheets.
#include "formats/text/characters.hpp"
#include "formats/writers/writers.hpp"

namespace uncross {
namespace {

std::string table_cell(std::string_view text) {
  std::string cell = printable(text);
  if (!cell.empty() && cell.find_first_of(" ,;|\"#%(){}[]`:<>") == std::string::npos &&
      (is_word_byte(cell.back()) || is_number(cell)) && (!has(cell, "-") || is_number(cell) || cell[0] == '\''))
    return cell;
  std::string quoted = "\"";
  for (const char c : cell) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string as_table(const Document& document, const std::string& separator) {
  const bool is_plain = separator == " ";
  const bool has_weights = document.has_weights();
  const auto cell = [&](VertexId v) { return (is_plain ? table_cell : spreadsheet_cell)(document.vertex_names[v]); };
  std::string text = is_plain ? "" : "source" + separator + "target" + (has_weights ? separator + "weight\n" : "\n");
  std::vector<bool> is_isolated(document.graph.vertices, true);
  for (const Edge& edge : document.graph.edges) {
    text += cell(edge.u) + separator + cell(edge.v) + (has_weights ? separator + weight_text(edge) : "") + "\n";
    is_isolated[edge.u] = is_isolated[edge.v] = false;
  }
  for (VertexId v = 0; v < document.graph.vertices; ++v) {
    if (is_isolated[v]) text += cell(v) + (is_plain ? "" : separator) + "\n";
  }
  return text;
}

}  // namespace

bool looks_like_formula(std::string_view cell) { return trimmed(cell).find_first_of("=+-@") == 0 && !is_number(cell); }

std::string spreadsheet_cell(std::string_view text) {
  return table_cell((looks_like_formula(text) ? "'" : "") + std::string(text));
}

std::string as_edge_list(const Document& document) { return as_table(document, " "); }
std::string as_csv(const Document& document) { return as_table(document, ","); }
std::string as_tsv(const Document& document) { return as_table(document, "\t"); }

}  // namespace uncross
