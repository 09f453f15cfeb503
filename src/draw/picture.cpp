#include "draw/picture.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "io/text.hpp"
#include "io/writers/writers.hpp"

namespace uncross {

std::string picture_format(std::string_view name) {
  std::string format = lower_case(name.substr(name.starts_with('.') ? 1 : 0));
  if (format == "gv") return "dot";
  if (is_one_of(format, {"svg", "pdf", "png", "tikz", "tex", "graphml", "dot", "json"})) return format;
  throw std::invalid_argument(fmt::format("a picture is {}, and not {}", kPictureFormats, quote(format)));
}

std::string picture_of(const Answer& answer, const Figure& figure, std::string_view format) {
  if (format == "svg") return as_svg(figure);
  if (format == "pdf") return as_pdf(figure);
  if (format == "png") return as_png(figure);
  if (format == "tikz") return as_tikz(figure);
  if (format == "tex")
    return "\\documentclass[tikz]{standalone}\n\\usepackage[T1]{fontenc}\n\\begin{document}\n" + as_tikz(figure) +
           "\\end{document}\n";
  if (format == "json") {
    std::string text;
    const VariantResult shown = as_shown(answer);
    write_json({answer.name, answer.question, shown, answer.proof, answer.at_least, "", &figure.geometry},
               [&](std::string_view part) { text += part; });
    return text;
  }
  Document document = figure.document;
  document.geometry = &figure.geometry;
  return format == "dot" ? as_dot(document) : as_graphml(document);
}

}  // namespace uncross
