// How the world view looks at the world: from a point of the world to a pixel, and back.
#pragma once

#include "core/scene/framing.hpp"
#include "core/scene/handles.hpp"

namespace frustum {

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

WorldFrame world_frame(const State& state, const Framing& framing, const Rect& rect);

// The observer's matrix for the GPU, with enough depth for the scene and all that is near the
// screen.
Mat4 observer_clip_from_world(const State& state, const WorldFrame& frame);

// The selected volume as the world view shows it.
VolumeOnScreen volume_in_frame(const State& state, const WorldFrame& frame);

// Where a point goes when it is dragged this far across the screen, rounded to about a pixel, or
// with `snapped` to a round value.
Vec3 dragged_point(const WorldFrame& frame, const Vec3& start, const Vec2& offset, bool snapped);

}  // namespace frustum
