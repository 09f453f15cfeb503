// A TikZ picture, with styles at its head and a coordinate v0, v1, ... for each vertex.
#include <fmt/core.h>

#include <map>

#include "base/size.hpp"
#include "picture/layout/curves.hpp"
#include "picture/render/renderers.hpp"

namespace uncross {
namespace {

std::string tex_escaped(std::string_view text) {
  static const std::map<char, std::string_view> kByName{{'\\', "\\textbackslash{}"},
                                                        {'^', "\\textasciicircum{}"},
                                                        {'~', "\\textasciitilde{}"},
                                                        {'<', "\\textless{}"},
                                                        {'>', "\\textgreater{}"},
                                                        {'|', "\\textbar{}"},
                                                        {'-', "-{}"},
                                                        {'`', "\\textasciigrave{}"},
                                                        {'"', "{\\ttfamily\\char34}"}};
  std::string result;
  for (const char c : text) {
    if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) result += '\\';
    result += kByName.contains(c) ? kByName.at(c) : std::string_view(&c, 1);
  }
  return result;
}

std::string tikz_colour(Colour colour) {
  return fmt::format("{{rgb,255:red,{};green,{};blue,{}}}", colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
}

class TikzWriter {
 public:
  explicit TikzWriter(const Figure& figure)
      : figure_(figure),
        geometry_(figure.geometry),
        shrink_(std::min(1.0, kLongestSide / std::max(geometry_.size.x, geometry_.size.y))) {}

  [[nodiscard]] std::string write() const {
    std::string text = fmt::format(
        "% {}\n\\begin{{tikzpicture}}[x=1pt, y=1pt, line cap=round, line join=round,\n"
        "    link/.style={{line width={:.3f}pt}}, vertex/.style={{draw, fill=white, line width={:.3f}pt}},\n"
        "    crossing/.style={{draw={}}}, name tag/.style={{inner sep=0.5pt, font=\\footnotesize, scale={:.3f}}}]\n",
        figure_.caption, 0.8 * shrink_, 0.7 * shrink_, tikz_colour(kMarkColour), shrink_);
    for (VertexId v = 0; v < size_of(geometry_.positions); ++v)
      text += fmt::format("  \\coordinate (v{}) at {};\n", v, at(geometry_.positions[v]));
    for (EdgeId e = 0; e < size_of(geometry_.curves); ++e) text += edge(e);
    for (const Key& key : figure_.legend)
      text += fmt::format("  \\draw[{}] {} -- {};\n", style(key.stroke), at(key.from), at(key.to));
    for (int c = 0; c < size_of(geometry_.crossings) && figure_.mark_radius > 0; ++c)
      text += fmt::format("  \\draw[crossing] {} circle[radius={}];\n", at(geometry_.crossings[c]),
                          geometry_.number(shrink_ * figure_.mark_radius));
    for (const auto& [tip, left, right, colour] : figure_.arrowheads)
      text += fmt::format("  \\fill{} {} -- {} -- {} -- cycle;\n",
                          colour == kInk ? "" : "[fill=" + tikz_colour(colour) + "]", at(tip), at(left), at(right));
    for (VertexId v = 0; v < size_of(geometry_.positions); ++v) text += vertex(v);
    for (const Label& label : figure_.labels) {
      text += fmt::format(
          "  \\node[name tag{}{}{}] at {} {{{}}};\n", label.colour == kInk ? "" : ", text=" + tikz_colour(label.colour),
          label.is_outside ? ", fill=white, fill opacity=0.8, text opacity=1" : "",
          label.size < kFontSize - 0.01 ? fmt::format(", scale={:.2f}", std::max(0.05, label.size / kFontSize)) : "",
          at(label.centre), tex_escaped(label.text));
    }
    return text + "\\end{tikzpicture}\n";
  }

 private:
  static constexpr double kLongestSide = 8000;  // TeX has no lengths above 16,384 points

  [[nodiscard]] std::string at(Point point) const {
    return "(" + geometry_.pair(shrink_ * geometry_.upright(point)) + ")";
  }

  // Where it differs from the usual one of this width.
  [[nodiscard]] std::string pen(const Stroke& stroke, double usual) const {
    return (stroke.colour == kInk ? "" : ", draw=" + tikz_colour(stroke.colour)) +
           (stroke.width == usual ? "" : fmt::format(", line width={:.3f}pt", 0.8 * shrink_ * stroke.width)) +
           (stroke.dash == 0 ? "" : fmt::format(", dash pattern=on {}pt off {}pt", stroke.dash, kDashGap));
  }
  [[nodiscard]] std::string style(const Stroke& stroke) const { return "link" + pen(stroke, 1); }

  [[nodiscard]] std::string vertex(VertexId v) const {
    const Mark& mark = figure_.marks[v];
    std::string keys = mark.fill == kInk && !mark.outline ? "fill" : "fill=" + tikz_colour(mark.fill);
    if (mark.outline) keys = "vertex" + (mark.fill == kPaper ? "" : ", " + keys) + pen(*mark.outline, kOutlineWidth);
    const auto circle = [&](double share) {
      return fmt::format("(v{}) circle[radius={}]", v, geometry_.number(share * shrink_ * geometry_.radii[v]));
    };
    std::string shape;
    for (const Point corner : figure_.corners_of(v)) shape += at(corner) + " -- ";
    shape += shape.empty() ? circle(1) : "cycle";
    return fmt::format("  \\path[{}] {}{};\n", keys, shape, mark.is_double ? " " + circle(kInnerRing) : "");
  }

  [[nodiscard]] std::string edge(EdgeId e) const {
    const Curve& curve = geometry_.curves[e];
    const Edge& ends = figure_.subject.graph.edges[e];
    std::string text = fmt::format("  \\draw[{}] (v{})", style(figure_.strokes[e]), ends.u);
    for (int i = 1; i < size_of(curve) && !is_straight(curve); i += 3) {
      text += fmt::format(" .. controls {} and {} ..", at(curve[i]), at(curve[i + 1]));
      if (i + 3 < size_of(curve)) text += "\n      " + at(curve[i + 2]);
    }
    return text + fmt::format("{} (v{});\n", is_straight(curve) ? " --" : "", ends.v);
  }

  const Figure& figure_;
  const Geometry& geometry_;
  double shrink_;
};

}  // namespace

std::string as_tikz(const Figure& figure) { return TikzWriter(figure).write(); }

}  // namespace uncross
