// Draws in layout units and doubles, onto ImGui's draw list or into an SVG document.
#pragma once

#include <string>

#include "core/scene/views.hpp"
#include "web/ui/style/fonts.hpp"

namespace frustum {

class Painter {
 public:
  // It draws into the ImGui window that is open. With `svg`, elements are appended to that instead.
  explicit Painter(Fonts& fonts, std::string* svg = nullptr);

  Fonts& fonts() const { return fonts_; }
  // Device pixels to a layout unit.
  double scale() const { return scale_; }
  // To ImGui's device pixels, and back.
  ImVec2 device(const Vec2& point) const;
  ImVec2 whole_pixels(const Vec2& point) const;
  Rect in_units(const ImVec2& corner, const ImVec2& size) const;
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
  bool cut(Vec2& from, Vec2& to) const;
  void svg_path(std::span<const Vec2> points, Color color, double width);

  Fonts& fonts_;
  double scale_;
  std::string* svg_;
  std::optional<Rect> clip_;
};

}  // namespace frustum
