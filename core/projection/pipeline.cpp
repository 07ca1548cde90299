#include "core/projection/pipeline.hpp"

#include <cmath>

namespace frustum {

Mat4 Pipeline::window_from_ndc() const {
  // NDC is 2 across, so scale by half the size, and then move 0 to the middle.
  const Vec2 half = viewport / 2.0;
  // y turns over if NDC and the window disagree about which way it runs.
  const double y = convention.origin_top == convention.y_down ? half.y : -half.y;
  // The buffer holds 0..1, so a range of −1..1 is halved and moved up.
  const double z = convention.depth == DepthRange::zero_to_one ? 1 : 0.5;
  // clang-format off
  return from_rows({half.x, 0, 0, half.x,
                    0,      y, 0, half.y,
                    0,      0, z, 1 - z,
                    0,      0, 0, 1});
  // clang-format on
}

std::array<Vec4, 6> clip_inequalities(DepthRange range) {
  // −1 ≤ x/w ≤ 1, multiplied by w. That tests a point before the divide, which would be meaningless
  // at w = 0 and would mirror what is behind the eye. No point with a negative w can pass.
  const double least = least_ndc_depth(range);
  return {Vec4(1, 0, 0, 1),       // x + w ≥ 0
          Vec4(-1, 0, 0, 1),      // w − x ≥ 0
          Vec4(0, 1, 0, 1),       // y + w ≥ 0
          Vec4(0, -1, 0, 1),      // w − y ≥ 0
          Vec4(0, 0, 1, -least),  // z + w ≥ 0, or z ≥ 0
          Vec4(0, 0, -1, 1)};     // w − z ≥ 0
}

Trace trace(const Pipeline& pipeline, const Vec4& world) {
  Trace result{.world = world};
  result.eye = pipeline.eye_from_world * world;
  result.clip = pipeline.clip_from_eye * result.eye;
  // The perspective divide: the one step that no matrix can do.
  result.ndc = Vec3(result.clip) / result.clip.w;
  const Mat4 window_from_ndc = pipeline.window_from_ndc();
  // Axis by axis, so that one infinite coordinate does not spoil the others.
  for (int i = 0; i < 3; ++i) {
    result.window[i] = window_from_ndc[i][i] * result.ndc[i] + window_from_ndc[3][i];
  }

  // A point that lies on a plane is kept, though rounding may leave it a hair outside.
  const double slack = 16 * std::numeric_limits<double>::epsilon() * std::abs(result.clip.w);
  const std::array<Vec4, 6> inequalities = clip_inequalities(pipeline.convention.depth);
  result.inside = result.clip.w > 0;
  for (int i = 0; i < 6; ++i) {
    result.holds[i] = glm::dot(inequalities[i], result.clip) >= -slack;
    result.inside = result.inside && result.holds[i];
  }
  return result;
}

std::optional<Vec3> unproject(const Pipeline& pipeline, const Vec3& window) {
  if (!pipeline.eye_from_clip) return std::nullopt;
  const Mat4 window_from_ndc = pipeline.window_from_ndc();
  // The same road backward. The viewport only scales and moves each axis.
  Vec3 ndc;
  for (int i = 0; i < 3; ++i) ndc[i] = (window[i] - window_from_ndc[3][i]) / window_from_ndc[i][i];
  // The clip point was w·(ndc, 1), and w is lost. But any multiple is the same point, so (ndc, 1)
  // will do, and the divide after the inverse makes up for it.
  const Vec3 eye = transform_point(*pipeline.eye_from_clip, ndc);
  const Vec3 world = transform_point(pipeline.world_from_eye, eye);
  if (!is_finite(world)) return std::nullopt;
  return world;
}

Vec2 picture_from_ndc(const Convention& convention, const Vec2& ndc) {
  return (Vec2(ndc.x, convention.y_down ? ndc.y : -ndc.y) + 1.0) / 2.0;
}

Vec2 ndc_from_picture(const Convention& convention, const Vec2& picture) {
  const Vec2 centred = 2.0 * picture - 1.0;
  return {centred.x, convention.y_down ? centred.y : -centred.y};
}

}  // namespace frustum
