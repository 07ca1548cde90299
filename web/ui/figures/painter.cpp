#include "web/ui/figures/painter.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/projection/volume.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

std::string svg_number(double value) { return format_exact(round_within(value, 0.01)); }

std::string svg_color(Color color) {
  return fill("rgb({},{},{})",
              {svg_number(255 * channel(color, 0)), svg_number(255 * channel(color, 1)),
               svg_number(255 * channel(color, 2))});
}

std::string svg_paint(Color color, double stroke_width) {
  const std::string opacity = svg_number(channel(color, 3));
  if (stroke_width == 0) return fill(R"(fill="{}" opacity="{}")", {svg_color(color), opacity});
  return fill(R"(fill="none" stroke="{}" opacity="{}" stroke-width="{}")",
              {svg_color(color), opacity, svg_number(stroke_width)});
}

ImDrawList& draw_list() { return *ImGui::GetWindowDrawList(); }

}  // namespace

Painter::Painter(Fonts& fonts, std::string* svg)
    : fonts_(fonts), scale_(fonts.scale()), svg_(svg) {}

ImVec2 Painter::device(const Vec2& point) const {
  return {static_cast<float>(point.x * scale_), static_cast<float>(point.y * scale_)};
}

ImVec2 Painter::whole_pixels(const Vec2& point) const {
  const ImVec2 exact = device(point);
  return ImVec2(round_half_up(exact.x), round_half_up(exact.y));
}

Rect Painter::in_units(const ImVec2& corner, const ImVec2& size) const {
  return {corner.x / scale_, corner.y / scale_, size.x / scale_, size.y / scale_};
}

Rect Painter::snapped(const Rect& rect) const {
  const auto whole = [this](double units) { return round_half_up(units * scale_) / scale_; };
  // A rule is as thick wherever it falls.
  const auto extent = [&](double from, double length) {
    const double units = length <= 2 ? whole(length - 0.01) : whole(from + length) - whole(from);
    return std::max(units, 1 / scale_);
  };
  return {whole(rect.x), whole(rect.y), extent(rect.x, rect.width), extent(rect.y, rect.height)};
}

void Painter::fill(const Rect& rect, Color color, double radius) {
  if (svg_ != nullptr)
    return polygon(std::array{rect.at({0, 0}), rect.at({1, 0}), rect.at({1, 1}), rect.at({0, 1})},
                   color);
  const Rect sharp = snapped(rect);
  draw_list().AddRectFilled(device(sharp.at({0, 0})), device(sharp.at({1, 1})), color,
                            radius * scale_);
}

void Painter::outline(const Rect& rect, Color color, double radius, double width) {
  const Rect sharp = snapped(rect);
  draw_list().AddRect(device(sharp.at({0, 0})), device(sharp.at({1, 1})), color, radius * scale_, 0,
                      width * scale_);
}

void Painter::svg_path(std::span<const Vec2> points, Color color, double width) {
  std::string path;
  for (const Vec2& point : points) path += svg_number(point.x) + "," + svg_number(point.y) + " ";
  *svg_ += frustum::fill("<path d=\"M{}\" {}/>\n", {path, svg_paint(color, width)});
}

void Painter::polygon(std::span<const Vec2> corners, Color color) {
  Polygon kept;
  for (const Vec2& corner : corners) kept.emplace_back(corner, 0, 1);
  if (clip_) kept = clipped(kept, sides_of(*clip_));
  std::vector<Vec2> points(kept.begin(), kept.end());
  if (points.size() < 3) return;
  if (svg_ != nullptr) return svg_path(points, color, 0);
  // ImGui smooths the edge of a clockwise polygon only.
  const Vec2 a = points[1] - points[0], b = points[2] - points[1];
  if (a.x * b.y < a.y * b.x) std::reverse(points.begin(), points.end());
  for (const Vec2& point : points) draw_list().PathLineTo(device(point));
  draw_list().PathFillConvex(color);
}

void Painter::polyline(std::span<const Vec2> points, Color color, double width) {
  if (svg_ != nullptr) return svg_path(points, color, width);
  for (const Vec2& point : points) draw_list().PathLineTo(device(point));
  draw_list().PathStroke(color, 0, width * scale_);
}

bool Painter::cut(Vec2& from, Vec2& to) const {
  if (!is_finite(Vec3(to - from, 0))) return false;
  const Polygon ends =
      clipped({Vec4(from, 0, 1), Vec4(to, 0, 1)}, sides_of(clip_.value_or(Rect{0, 0, 1e4, 1e4})));
  if (ends.size() != 2) return false;
  from = ends[0];
  to = ends[1];
  return from != to;
}

void Painter::line(const Vec2& from, const Vec2& to, Color color, double width) {
  std::array ends{from, to};
  if (cut(ends[0], ends[1])) polyline(ends, color, width);
}

void Painter::dashes(const Vec2& from, const Vec2& to, Color color, double width) {
  Vec2 start = from, end = to;
  if (!cut(start, end)) return;
  const double length = std::min(glm::length(end - start), 2e4);
  const Vec2 along = glm::normalize(end - start);
  for (int at = 0; at < length; at += 8) {
    polyline(std::array{start + along * (at + 0.0), start + along * std::min(at + 4.5, length)},
             color, width);
  }
}

void Painter::arrow(const Vec2& from, const Vec2& to, Color color, double width) {
  if (!(glm::length(to - from) > 6)) return;
  const Vec2 along = glm::normalize(to - from);
  const Vec2 base = to - along * 7.0;
  const Vec2 aside = Vec2(-along.y, along.x) * 3.0;
  line(from, base, color, width);
  polygon(std::array{to, base + aside, base - aside}, color);
}

void Painter::disc(const Vec2& centre, double radius, Color color) {
  ring(centre, radius, color, 0);
}

void Painter::ring(const Vec2& centre, double radius, Color color, double width) {
  if (!is_finite(Vec3(centre, 0)) || (clip_ && !clip_->inset(-radius, -radius).contains(centre)))
    return;
  if (svg_ != nullptr) {
    *svg_ += frustum::fill(
        "<circle cx=\"{}\" cy=\"{}\" r=\"{}\" {}/>\n",
        {svg_number(centre.x), svg_number(centre.y), svg_number(radius), svg_paint(color, width)});
  } else if (width == 0) {
    draw_list().AddCircleFilled(device(centre), radius * scale_, color);
  } else {
    draw_list().AddCircle(device(centre), radius * scale_, color, 0, width * scale_);
  }
}

void Painter::picture(ViewId view, const Rect& rect, bool reduced) {
  const auto texture = reinterpret_cast<ImTextureID>(ViewTexture{view, reduced}.packed());
  draw_list().AddImage(texture, device(rect.at({0, 0})), device(rect.at({1, 1})));
}

double Painter::width_of(std::string_view text, Font font) const {
  const ImVec2 pixels = fonts_.to_measure(font.face).CalcTextSizeA(
      fonts_.line_pixels(font), FLT_MAX, 0, text.data(), text.data() + text.size());
  return pixels.x / scale_;
}

void Painter::glyphs(std::string_view text, const Vec2& origin, Font font, Color color) {
  if (text.empty() || !is_finite(Vec3(origin, 0)) || glm::length(origin) > 1e5) return;
  if (svg_ != nullptr) {
    *svg_ += frustum::fill(
        "<text x=\"{}\" y=\"{}\" font-size=\"{}\" font-family=\"{}\" font-style=\"{}\" "
        "{}>{}</text>\n",
        {svg_number(origin.x), svg_number(origin.y), svg_number(font.size),
         font.face < Typeface::italic ? "Inter, Arial, sans-serif"
                                      : "Frustum Lab Math, Times New Roman, serif",
         font.face == Typeface::italic ? "italic" : "normal", svg_paint(color, 0),
         replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), " ", "&#160;")});
    return;
  }
  const ImFont* baked = fonts_.to_draw(font);
  const float line = fonts_.line_pixels(font);
  const ImVec2 corner =
      whole_pixels(origin) - ImVec2(0, round_half_up(baked->Ascent * line / baked->FontSize));
  draw_list().AddText(baked, line, corner, color, text.data(), text.data() + text.size());
}

void Painter::clip_to(const Rect& rect) {
  clip_ = rect;
  const Rect sharp = snapped(rect);
  draw_list().PushClipRect(device(sharp.at({0, 0})), device(sharp.at({1, 1})), true);
}

void Painter::unclip() {
  clip_.reset();
  draw_list().PopClipRect();
}

}  // namespace frustum
