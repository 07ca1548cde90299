#pragma once

#include <algorithm>

#include "core/math/types.hpp"

namespace frustum {

// A rectangle on the screen, where y runs down.
struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  double right() const { return x + width; }
  double bottom() const { return y + height; }
  Vec2 size() const { return {width, height}; }
  Vec2 centre() const { return at({0.5, 0.5}); }
  bool is_empty() const { return width <= 0 || height <= 0; }
  bool operator==(const Rect&) const = default;

  // From (0, 0) at the top left to (1, 1) at the bottom right, and back.
  Vec2 at(const Vec2& fraction) const;
  Vec2 fraction_at(const Vec2& point) const;

  bool contains(const Vec2& point) const;
  Vec2 nearest_to(const Vec2& point) const;
  Rect inset(double across, double down) const;
  // The largest centred rectangle of this width over height.
  Rect fit(double aspect) const;

  // Each removes a strip and the gap beside it, and returns the strip.
  Rect cut_top(double size, double gap = 0);
  Rect cut_bottom(double size, double gap = 0);
  Rect cut_left(double size, double gap = 0);
  Rect cut_right(double size, double gap = 0);

  // One of `count` equal columns.
  Rect column(int index, int count, double gap) const;
};

Rect rect_around(const Vec2& centre, const Vec2& size);

}  // namespace frustum
