#include "core/math/rect.hpp"

namespace frustum {

Vec2 Rect::at(const Vec2& fraction) const { return Vec2(x, y) + fraction * size(); }

Vec2 Rect::fraction_at(const Vec2& point) const { return (point - Vec2(x, y)) / size(); }

bool Rect::contains(const Vec2& point) const { return !is_empty() && nearest_to(point) == point; }

Vec2 Rect::nearest_to(const Vec2& point) const {
  return {std::max(x, std::min(point.x, right())), std::max(y, std::min(point.y, bottom()))};
}

Rect Rect::inset(double across, double down) const {
  return {x + across, y + down, width - 2 * across, height - 2 * down};
}

Rect Rect::fit(double aspect) const {
  return rect_around(centre(),
                     {std::min(width, height * aspect), std::min(height, width / aspect)});
}

Rect Rect::cut_top(double size, double gap) {
  const Rect strip{x, y, width, size};
  y += size + gap;
  height -= size + gap;
  return strip;
}

Rect Rect::cut_bottom(double size, double gap) {
  const Rect strip{x, bottom() - size, width, size};
  height -= size + gap;
  return strip;
}

Rect Rect::cut_left(double size, double gap) {
  const Rect strip{x, y, size, height};
  x += size + gap;
  width -= size + gap;
  return strip;
}

Rect Rect::cut_right(double size, double gap) {
  const Rect strip{right() - size, y, size, height};
  width -= size + gap;
  return strip;
}

Rect Rect::column(int index, int count, double gap) const {
  const double pitch = (width + gap) / count;
  return {x + index * pitch, y, pitch - gap, height};
}

Rect rect_around(const Vec2& centre, const Vec2& size) {
  return {centre.x - size.x / 2, centre.y - size.y / 2, size.x, size.y};
}

}  // namespace frustum
