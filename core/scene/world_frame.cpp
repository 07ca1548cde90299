#include "core/scene/world_frame.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/scene/placement.hpp"
#include "core/scene/scene.hpp"
#include "core/state/derived.hpp"

namespace frustum {

WorldFrame world_frame(const State& state, const Framing& framing, const Rect& rect) {
  // The camera's body reaches up to 22 pixels past the eye, usually to one side.
  const double margin = std::min(28.0, std::min(rect.width, rect.height) / 8);
  WorldFrame frame{rect, rect.inset(margin, margin * 0.5), framing.observer(state)};
  frame.screen_from_world = frame.observer.screen_from_world(frame.fitted);
  if (morph_deforms(state)) frame.morphed_from_world = morphed_from_world(state);
  return frame;
}

Mat4 observer_clip_from_world(const State& state, const WorldFrame& frame) {
  double depth = 4 * glm::length(frame.rect.size()) * frame.units_per_pixel();
  // A morphed scene has shrunk into the volume, so its floor needs no room.
  for (int i = 0; i < 4 && !morph_deforms(state) && shown_file(state) == nullptr; ++i) {
    const Vec2 corner = scene_of(state.scene).floor.at(Vec2(i & 1, i >> 1));
    const Vec3 seen = transform_point(frame.screen_from_world, {corner.x, 0, corner.y});
    depth = std::max(depth, 5 + std::abs(seen.z));
  }
  // Nor may a moved subject, or a file's scene, be cut when the view closes in on a part of it.
  if (const FileScene* file = shown_file(state); !morph_deforms(state)) {
    const Bounds subject = objects_in_world(state).front();
    const double reach = glm::length(subject.greatest - subject.least) +
                         (file != nullptr ? 2 * file->facts.found_size : 0);
    depth = std::max(
        depth, reach + std::abs(transform_point(frame.screen_from_world, subject.centre()).z));
  }
  // The rectangle becomes −1..1, with y turned to point up.
  const Vec2 scale = Vec2(2, -2) / frame.rect.size();
  Mat4 clip_from_screen = diagonal(Vec4(scale, 1 / depth, 1));
  clip_from_screen[3] = Vec4(-frame.rect.centre() * scale, 0, 1);
  return clip_from_screen * frame.screen_from_world;
}

VolumeOnScreen volume_in_frame(const State& state, const WorldFrame& frame) {
  return {.kind = state.selected,
          .volume = volume_of(state, state.selected),
          .screen_from_eye = frame.screen_from_world * inverse_look_at(state.camera),
          .screen = frame.rect.inset(14, 14)};
}

Vec3 dragged_point(const WorldFrame& frame, const Vec3& start, const Vec2& offset, bool snapped) {
  Vec3 point = start + frame.observer.world_offset(frame.fitted, offset);
  const double pixel = frame.units_per_pixel();
  for (int i = 0; i < 3; ++i)
    point[i] = snapped ? snap(point[i], 12 * pixel) : round_within(point[i], pixel / 2);
  return point;
}

}  // namespace frustum
