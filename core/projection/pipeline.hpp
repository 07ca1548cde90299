// The whole road of a point: world → eye → clip → NDC → window, and back.
#pragma once

#include <array>
#include <optional>

#include "core/projection/convention.hpp"

namespace frustum {

struct Pipeline {
  Convention convention;
  Mat4 eye_from_world{1};
  Mat4 world_from_eye{1};
  Mat4 clip_from_eye{1};
  // Absent if the projection is singular.
  std::optional<Mat4> eye_from_clip;
  // Width and height in pixels.
  Vec2 viewport{1};

  Mat4 clip_from_world() const { return clip_from_eye * eye_from_world; }
  Mat4 window_from_ndc() const;
};

// The six clip inequalities, as rows h that keep a clip point c when h · c ≥ 0. In order: the least
// and the greatest x, then y, then z.
std::array<Vec4, 6> clip_inequalities(DepthRange range);

struct Trace {
  Vec4 world;
  Vec4 eye;
  Vec4 clip;
  // These two are not finite where w = 0.
  Vec3 ndc;
  Vec3 window;
  // One for each of clip_inequalities.
  std::array<bool, 6> holds;
  bool inside;
};

// `world` has w = 1 for a point, and w = 0 for a direction: a point at infinity.
Trace trace(const Pipeline& pipeline, const Vec4& world);

// The world point at these window coordinates. Nothing if the projection is singular, or if that
// point is at infinity.
std::optional<Vec3> unproject(const Pipeline& pipeline, const Vec3& window);

// Where an NDC point shows in the picture: (0, 0) at the top left and (1, 1) at the bottom right.
Vec2 picture_from_ndc(const Convention& convention, const Vec2& ndc);
Vec2 ndc_from_picture(const Convention& convention, const Vec2& picture);

}  // namespace frustum
