// The viewpoint of the world view. It is orthographic, so a drag moves a plane at one steady rate,
// and all the convergence that one sees is the frustum's own.
#pragma once

#include <span>

#include "core/math/rect.hpp"

namespace frustum {

struct Observer {
  // The directions that the angles start from.
  Vec3 back{0, 0, 1};
  Vec3 up{0, 1, 0};
  // Degrees round `up` from `back`, and degrees above.
  Vec2 angles{0};
  Vec3 centre{0};
  // Half the width and height that must fit on the screen, in the world's units.
  Vec2 half{1};

  // The columns are the screen's right, its up, and the direction toward the viewer.
  Mat4 axes() const;
  double pixels_per_unit(const Rect& screen) const;
  // x and y are pixels, and z is the distance beyond the centre in the world's units.
  Mat4 screen_from_world(const Rect& screen) const;
  // The move in the world, across the line of sight, that shows as this move on the screen.
  Vec3 world_offset(const Rect& screen, const Vec2& pixels) const;

  void frame(std::span<const Vec3> points);
  void orbit(const Vec2& pixels);
  void pan(const Rect& screen, const Vec2& pixels);
  // Keeps what is under `pointer` in place.
  void zoom(const Rect& screen, const Vec2& pointer, double factor);

  bool operator==(const Observer&) const = default;
};

}  // namespace frustum
