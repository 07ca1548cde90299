// Draws in layout units and doubles, onto ImGui's draw list or into an SVG document.
#pragma once

#include <string>

#include "core/scene/views.hpp"
#include "web/ui/fonts.hpp"

namespace frustum {

struct Font {
  Typeface face = Typeface::text;
  double size = 13;
};

class Painter {
 public:
  // `scale` is device pixels to a unit. With `svg`, elements are appended to it instead.
  explicit Painter(double scale, std::string* svg = nullptr);

  double scale() const { return scale_; }
  bool draws_svg() const { return svg_ != nullptr; }
  // Moves the edges onto whole device pixels.
  Rect snapped(const Rect& rect) const;

  void fill(const Rect& rect, Color color, double radius = 0);
  void outline(const Rect& rect, Color color, double radius = 0, double width = 1);
  void polygon(std::span<const Vec2> corners, Color color);
  void polyline(std::span<const Vec2> points, Color color, double width = 1);
  void line(const Vec2& from, const Vec2& to, Color color, double width = 1);
  void dashes(const Vec2& from, const Vec2& to, Color color, double width = 1);
  void arrow(const Vec2& from, const Vec2& to, Color color, double width = 1.3);
  void disc(const Vec2& centre, double radius, Color color);
  void ring(const Vec2& centre, double radius, Color color, double width = 1);
  // `reduced` is for a copy that is smaller than the view's own size.
  void picture(ViewId view, const Rect& rect, bool reduced = false);

  double width_of(std::string_view text, Font font) const;
  // `origin` is on the baseline.
  void glyphs(std::string_view text, const Vec2& origin, Font font, Color color);

  // Until `unclip`. Lines are cut in doubles first, so their ends may be any distance away.
  void clip_to(const Rect& rect);
  void unclip();

 private:
  ImVec2 device(const Vec2& point) const;
  bool cut(Vec2& from, Vec2& to) const;
  void svg_path(std::span<const Vec2> points, Color color, double width);

  ImDrawList& list_;
  double scale_;
  std::string* svg_;
  std::optional<Rect> clip_;
};

}  // namespace frustum
