// SVG, with a class for each kind of element so that a style sheet can change its look.
#include <fmt/core.h>

#include "base/size.hpp"
#include "base/text.hpp"
#include "picture/layout/curves.hpp"
#include "picture/render/renderers.hpp"

namespace uncross {
namespace {

std::string svg_colour(Colour colour) { return fmt::format("#{:06x}", colour); }

std::string svg_stroke(const Stroke& stroke) {
  if (stroke == Stroke()) return "";
  return fmt::format(R"( stroke="{}" stroke-width="{:g}")", svg_colour(stroke.colour), stroke.width) +
         (stroke.dash == 0 ? "" : fmt::format(R"( stroke-dasharray="{} {}")", stroke.dash, kDashGap));
}

std::string svg_circle(const Geometry& geometry, const char* kind, Point centre, double radius) {
  return fmt::format(R"(<circle class="{}" cx="{}" cy="{}" r="{}")", kind, geometry.number(centre.x),
                     geometry.number(centre.y), geometry.number(radius));
}

std::string svg_edges(const Figure& figure) {
  const Geometry& geometry = figure.geometry;
  std::string text = fmt::format("<g fill=\"none\" stroke=\"{}\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
                                 svg_colour(kInk));
  for (EdgeId e = 0; e < size_of(geometry.curves); ++e) {
    const Curve& curve = geometry.curves[e];
    text += R"(<path class="edge" d="M)" + geometry.pair(curve[0]);
    for (int i = is_straight(curve) ? 3 : 1; i < size_of(curve); ++i) {
      const char* const command = i % 3 == 1 ? " C" : " ";
      text += (is_straight(curve) ? " L" : command) + geometry.pair(curve[i]);
    }
    text += '"' + svg_stroke(figure.strokes[e]) + "/>\n";
  }
  for (const Key& key : figure.legend) {
    text += fmt::format(R"(<line class="key" x1="{0:.2f}" y1="{2:.2f}" x2="{1:.2f}" y2="{2:.2f}"{3}/>)"
                        "\n",
                        key.from.x, key.to.x, key.from.y, svg_stroke(key.stroke));
  }
  for (int c = 0; c < size_of(geometry.crossings) && figure.mark_radius > 0; ++c)
    text += svg_circle(geometry, "crossing", geometry.crossings[c], figure.mark_radius) + svg_stroke({kMarkColour, 1}) +
            "/>\n";
  return text + "</g>\n";
}

std::string svg_vertex(const Figure& figure, VertexId v) {
  const Geometry& geometry = figure.geometry;
  const Mark& mark = figure.marks[v];
  std::string points;
  for (const Point corner : figure.corners_of(v)) points += " " + geometry.pair(corner);
  const std::string outline = mark.outline ? svg_stroke(*mark.outline) : "";
  std::string text = points.empty() ? svg_circle(geometry, "vertex", geometry.positions[v], geometry.radii[v])
                                    : fmt::format(R"(<polygon class="vertex" points="{}")", points.substr(1));
  text += fmt::format(" fill=\"{}\"{}><title>{}</title></{}>\n", svg_colour(mark.fill), outline,
                      xml_escaped(figure.subject.names[v]), points.empty() ? "circle" : "polygon");
  if (mark.is_double)
    text += svg_circle(geometry, "ring", geometry.positions[v], kInnerRing * geometry.radii[v]) + " fill=\"none\"" +
            outline + "/>\n";
  return text;
}

std::string svg_labels(const Figure& figure) {
  constexpr double kToBaseline = 0.35;
  std::string text = fmt::format(
      "<g font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{}\" text-anchor=\"middle\" fill=\"{}\" "
      "stroke-width=\"2.5\" stroke-linejoin=\"round\" paint-order=\"stroke\">\n",
      kFontSize, svg_colour(kInk));
  for (const Label& label : figure.labels) {
    text += fmt::format(R"(<text x="{:.2f}" y="{:.2f}"{}{}{}>{}</text>)"
                        "\n",
                        label.centre.x, label.centre.y + kToBaseline * label.size,
                        label.size < kFontSize - 0.01 ? fmt::format(" font-size=\"{:.2f}\"", label.size) : "",
                        label.is_outside ? " stroke=\"#ffffff\"" : "",
                        label.colour == kInk ? "" : fmt::format(" fill=\"{}\"", svg_colour(label.colour)),
                        xml_escaped(label.text));
  }
  return text + "</g>\n";
}

}  // namespace

std::string as_svg(const Figure& figure) {
  const Geometry& geometry = figure.geometry;
  std::string text = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}pt" height="{1}pt" viewBox="0 0 {0} {1}" role="img">)"
      "\n<title>{2}</title>\n<rect class=\"paper\" width=\"{0}\" height=\"{1}\" fill=\"#ffffff\"/>\n",
      geometry.size.x, geometry.size.y, xml_escaped(figure.caption));
  text += svg_edges(figure);
  for (const auto& [tip, left, right, colour] : figure.arrowheads) {
    text += fmt::format(R"(<polygon class="arrow" points="{} {} {}" fill="{}"/>)"
                        "\n",
                        geometry.pair(tip), geometry.pair(left), geometry.pair(right), svg_colour(colour));
  }
  for (VertexId v = 0; v < size_of(geometry.positions); ++v) text += svg_vertex(figure, v);
  return text + svg_labels(figure) + "</svg>\n";
}

}  // namespace uncross
