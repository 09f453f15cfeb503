#include "jobs/picture.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "base/text.hpp"
#include "formats/writers/writers.hpp"
#include "picture/layout/geometry.hpp"
#include "picture/layout/skeleton.hpp"
#include "picture/render/renderers.hpp"
#include "straight/exact/as_layout.hpp"

namespace uncross {
namespace {

Subject subject_of(const Answer& shown) {
  const Question& question = shown.question;
  Subject subject{question.name,
                  shown.found.drawn,
                  *shown.found.result.drawing,
                  shown.found.origin,
                  made_distinct(shown.drawn_names()),
                  question.vertex_names,
                  question.instance.graph.edge_count(),
                  question.looks,
                  question.instance.variant == Variant::kBimodal,
                  question.hyperedges ? question.instance.marked : std::vector<bool>(),
                  question.instance.members,
                  question.graph_names};
  subject.looks.is_directed |= subject.keeps_rotations;
  for (EdgeId e = subject.own_edges; e < subject.graph.edge_count() && subject.looks.is_directed; ++e)
    subject.looks.edges.set(e, "dir", "none");
  if (question.instance.variant == Variant::kStraightLine) {
    require_layout_size(subject.graph, subject.drawing.along);
    subject.layout = layout_at(subject.graph, shown.found.coordinates, subject.drawing);
  }
  return subject;
}

Document pictured_document(const Answer& shown, const Figure& figure) {
  const Subject& subject = figure.subject;
  Document document{subject.name,
                    subject.graph,
                    subject.names,
                    subject.looks.is_directed,
                    &figure.geometry,
                    subject.looks,
                    subject.layout.has_value()};
  if (!shown.question.has_pins()) return document;
  for (const auto [x, y] : shown.found.coordinates)
    document.as_given.push_back(
        {static_cast<double>(x) / shown.found.scale, static_cast<double>(y) / shown.found.scale});
  const std::vector<Point>& page = figure.geometry.positions;
  if (page.size() > 1)
    document.points_per_unit = norm(page[1] - page[0]) / norm(document.as_given[1] - document.as_given[0]);
  return document;
}

std::string bytes_of(const Answer& shown, const Figure& figure, std::string_view format) {
  if (format == "svg") return as_svg(figure);
  if (format == "pdf") return as_pdf(figure);
  if (format == "png") return as_png(figure);
  if (format == "tikz") return as_tikz(figure);
  if (format == "tex")
    return "\\documentclass[tikz]{standalone}\n\\usepackage[T1]{fontenc}\n\\begin{document}\n" + as_tikz(figure) +
           "\\end{document}\n";
  if (format == "json") return as_json(shown, "", &figure.geometry);
  const Document document = pictured_document(shown, figure);
  return format == "dot" ? as_dot(document) : as_graphml(document);
}

}  // namespace

std::string picture_format(std::string_view name) {
  std::string format = lower_case(name.substr(name.starts_with('.') ? 1 : 0));
  if (format == "gv") return "dot";
  if (is_one_of(format, {"svg", "pdf", "png", "tikz", "tex", "graphml", "dot", "json"})) return format;
  throw std::invalid_argument(fmt::format("a picture is {}, and not {}", kPictureFormats, quote(format)));
}

Picture picture_of(const Answer& answer, const PictureRequest& request, const std::atomic<bool>* interrupt) {
  const std::string format = picture_format(request.format);
  if (!answer.found.result.drawing) throw std::invalid_argument("there is no drawing to make a picture of");
  const Answer shown = as_shown(answer);
  Figure figure =
      figure_of(subject_of(shown), {request.mark_crossings, !request.no_labels, request.time_limit, interrupt});
  return {bytes_of(shown, figure, format), std::move(figure.geometry), figure.is_rough};
}

Answer as_shown(Answer answer) {
  VariantResult& shown = answer.found;
  if (answer.question.instance.variant != Variant::kBimodal || !shown.result.drawing) return answer;
  const int edges = answer.question.instance.graph.edge_count();
  Drawing& drawing = *shown.result.drawing;
  const Drawing split = drawing;
  drawing.clockwise.resize(2 * edges);
  for (DartId& next : drawing.clockwise) {
    while (next >= 2 * edges) next = split.clockwise[twin(next)];
  }
  drawing.along = {};
  for (EdgeId e = 0; e < edges; ++e) {
    for (const int crossing : split.along[e]) drawing.along.push(crossing);
    drawing.along.close();
  }
  shown.drawn = answer.question.instance.graph;
  shown.origin.resize(shown.drawn.vertices);
  return answer;
}

}  // namespace uncross
