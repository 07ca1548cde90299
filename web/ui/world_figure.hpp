// The planes and lines of the world view, as shapes in the world.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// How the world view is looking at the world in this pass.
struct WorldFrame {
  Rect rect;
  // The part of `rect` that the observer fits the volume into.
  Rect fitted;
  Observer observer;
  Mat4 screen_from_world{1};
  // The identity, unless the morph is under way.
  Mat4 morphed_from_world{1};

  Vec2 position_of(const Vec3& world) const { return transform_point(screen_from_world, world); }
  double units_per_pixel() const { return 1 / observer.pixels_per_unit(fitted); }
};

WorldFrame world_frame(Ui& ui, const Rect& rect);

// Where the camera's body is drawn, a little behind the eye.
Vec3 camera_body(const Camera& camera, const WorldFrame& frame);

// Where the traced point's line of sight crosses the selected volume's near plane, if it does.
std::optional<Vec3> image_on_near_plane(const State& state, const Vec4& point);

WorldView world_view(Ui& ui, const WorldFrame& frame);

}  // namespace frustum
