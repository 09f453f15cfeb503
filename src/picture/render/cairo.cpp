// PDF and PNG, painted by Cairo with text set by Pango.
#include <cairo-pdf.h>
#include <dlfcn.h>
#include <pango/pangocairo.h>

#include <array>
#include <memory>
#include <stdexcept>

#include "base/size.hpp"
#include "picture/render/labels.hpp"
#include "picture/render/renderers.hpp"

namespace uncross {
namespace {

void* symbol_of_cairo(const char* name) {
  static void* const bundled = dlopen("libuncross-pango.so", RTLD_NOW);  // only the wheel has it
  static void* const library = bundled != nullptr ? bundled : dlopen("libpangocairo-1.0.so.0", RTLD_NOW);
  void* const symbol = library == nullptr ? nullptr : dlsym(library, name);
  if (symbol == nullptr)
    throw std::runtime_error("PDF and PNG need Pango and Cairo; on Debian, install libpangocairo-1.0-0");
  return symbol;
}

template <class Function, class /*Place*/>
Function* loaded(const char* name) {
  static auto* const function = reinterpret_cast<Function*>(symbol_of_cairo(name));
  return function;
}

// Linking to these libraries would add half to the time that each start of the program takes.
#define LOADED(name) loaded<decltype(name), std::integral_constant<int, __COUNTER__>>(#name)

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;

cairo_status_t append_bytes(void* text, const unsigned char* bytes, unsigned length) {
  static_cast<std::string*>(text)->append(bytes, bytes + length);
  return CAIRO_STATUS_SUCCESS;
}

void require_success(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS)
    throw std::runtime_error(std::string("cannot paint the picture: ") + LOADED(cairo_status_to_string)(status));
}

class Painter {
 public:
  Painter(cairo_surface_t* surface, double scale)
      : context_(LOADED(cairo_create)(surface), LOADED(cairo_destroy)), pen_(context_.get()) {
    LOADED(cairo_scale)(pen_, scale, scale);
    LOADED(cairo_set_line_cap)(pen_, CAIRO_LINE_CAP_ROUND);
    LOADED(cairo_set_line_join)(pen_, CAIRO_LINE_JOIN_ROUND);
  }

  void clear() {
    dip(kPaper);
    LOADED(cairo_paint)(pen_);
  }

  void paint(const Figure& figure) {
    const Geometry& geometry = figure.geometry;
    for (EdgeId e = 0; e < size_of(geometry.curves); ++e) {
      const Curve& c = geometry.curves[e];
      LOADED(cairo_move_to)(pen_, c[0].x, c[0].y);
      for (int i = 1; i < size_of(c); i += 3)
        LOADED(cairo_curve_to)(pen_, c[i].x, c[i].y, c[i + 1].x, c[i + 1].y, c[i + 2].x, c[i + 2].y);
      stroke(figure.strokes[e]);
    }
    for (const Key& key : figure.legend) {
      trace({key.from, key.to});
      stroke(key.stroke);
    }
    for (int c = 0; c < size_of(geometry.crossings) && figure.mark_radius > 0; ++c) {
      circle(geometry.crossings[c], figure.mark_radius);
      stroke({kMarkColour, 1});
    }
    for (const auto& [tip, left, right, colour] : figure.arrowheads) {
      trace({tip, left, right});
      dip(colour);
      LOADED(cairo_fill)(pen_);
    }
    for (VertexId v = 0; v < size_of(geometry.positions); ++v) {
      const Mark& mark = figure.marks[v];
      mark.corners.empty() ? circle(geometry.positions[v], geometry.radii[v]) : trace(figure.corners_of(v));
      LOADED(cairo_close_path)(pen_);
      dip(mark.fill);
      LOADED(cairo_fill_preserve)(pen_);
      LOADED(cairo_new_sub_path)(pen_);
      if (mark.is_double) circle(geometry.positions[v], kInnerRing * geometry.radii[v]);
      mark.outline ? stroke(*mark.outline) : LOADED(cairo_new_path)(pen_);
    }
    write(figure.labels);
    require_success(LOADED(cairo_status)(pen_));
  }

 private:
  void dip(Colour colour) {
    LOADED(cairo_set_source_rgb)(pen_, (colour >> 16) / 255.0, (colour >> 8 & 0xFF) / 255.0, (colour & 0xFF) / 255.0);
  }
  void circle(Point centre, double radius) { LOADED(cairo_arc)(pen_, centre.x, centre.y, radius, 0, 2 * kPi); }
  void trace(const std::vector<Point>& points) {
    for (const Point point : points) LOADED(cairo_line_to)(pen_, point.x, point.y);
  }
  void stroke(const Stroke& style) {
    dip(style.colour);
    LOADED(cairo_set_line_width)(pen_, style.width);
    const std::array dashes{style.dash, kDashGap};
    LOADED(cairo_set_dash)(pen_, dashes.data(), style.dash > 0 ? 2 : 0, 0);
    LOADED(cairo_stroke)(pen_);
  }

  void write(const std::vector<Label>& labels) {
    constexpr double kSetSize = 100;  // text is set large and scaled down, so that hinting cannot move letters
    if (labels.empty()) return;
    const std::unique_ptr<PangoLayout, decltype(&g_object_unref)> text(LOADED(pango_cairo_create_layout)(pen_),
                                                                       LOADED(g_object_unref));
    const std::unique_ptr<PangoFontDescription, decltype(&pango_font_description_free)> font(
        LOADED(pango_font_description_from_string)("Helvetica,Arial,Liberation Sans,Sans 100px"),
        LOADED(pango_font_description_free));
    LOADED(pango_layout_set_font_description)(text.get(), font.get());
    for (const Label& label : labels) {
      const std::unique_ptr<char, decltype(&g_free)> valid(LOADED(g_utf8_make_valid)(label.text.c_str(), -1),
                                                           LOADED(g_free));
      LOADED(pango_layout_set_text)(text.get(), valid.get(), -1);
      int width = 0;
      LOADED(pango_layout_get_pixel_size)(text.get(), &width, nullptr);
      const double scale = std::min(label.size / kSetSize, 1.1 * box_of(label).size().x / std::max(width, 1));
      if (scale < 1e-3) continue;
      LOADED(cairo_save)(pen_);
      LOADED(cairo_translate)(pen_, label.centre.x, label.centre.y);
      LOADED(cairo_scale)(pen_, scale, scale);
      const Point corner{
          -width / 2.0, 0.35 * kSetSize - LOADED(pango_units_to_double)(LOADED(pango_layout_get_baseline)(text.get()))};
      if (label.is_outside) {
        LOADED(cairo_move_to)(pen_, corner.x, corner.y);
        LOADED(pango_cairo_layout_path)(pen_, text.get());
        stroke({kPaper, 2.5 / scale});
      }
      dip(label.colour);
      LOADED(cairo_move_to)(pen_, corner.x, corner.y);
      LOADED(pango_cairo_show_layout)(pen_, text.get());
      LOADED(cairo_new_path)(pen_);
      LOADED(cairo_restore)(pen_);
    }
  }

  std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context_;
  cairo_t* pen_;
};

}  // namespace

std::string as_pdf(const Figure& figure) {
  constexpr double kLongestSide = 14'400;  // that PDF viewers accept
  const Point size = figure.geometry.size;
  const double scale = std::min(1.0, kLongestSide / std::max(size.x, size.y));
  std::string bytes;
  const Surface surface(
      LOADED(cairo_pdf_surface_create_for_stream)(append_bytes, &bytes, scale * size.x, scale * size.y),
      LOADED(cairo_surface_destroy));
  Painter(surface.get(), scale).paint(figure);
  LOADED(cairo_surface_finish)(surface.get());
  require_success(LOADED(cairo_surface_status)(surface.get()));
  return bytes;
}

std::string as_png(const Figure& figure) {
  constexpr double kUsualSide = 1200;  // in pixels
  constexpr double kLongestSide = 6000;
  const Point size = figure.geometry.size;
  const double side = std::max(size.x, size.y);
  const double scale = std::min(std::clamp(kUsualSide / side, 2.0, 5.0), kLongestSide / side);
  const auto pixels = [&](double length) { return static_cast<int>(std::ceil(scale * length)); };
  const Surface surface(LOADED(cairo_image_surface_create)(CAIRO_FORMAT_RGB24, pixels(size.x), pixels(size.y)),
                        LOADED(cairo_surface_destroy));
  Painter painter(surface.get(), scale);
  painter.clear();
  painter.paint(figure);
  std::string bytes;
  require_success(LOADED(cairo_surface_write_to_png_stream)(surface.get(), append_bytes, &bytes));
  return bytes;
}

}  // namespace uncross
