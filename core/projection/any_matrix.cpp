#include "core/projection/any_matrix.hpp"

#include <cmath>

namespace frustum {

std::optional<double> natural_aspect(const Mat4& clip_from_eye) {
  Vec3 across(row_of(clip_from_eye, 0));
  Vec3 upward(row_of(clip_from_eye, 1));
  // The w row measures along the line of sight. Without one, z does, unless the matrix also turns.
  Vec3 sight(row_of(clip_from_eye, 3));
  if (sight == Vec3(0) && across.y == 0 && upward.x == 0 && across.x != 0 && upward.y != 0)
    sight = {0, 0, 1};
  // What the x and y rows have along that line only shifts the picture, so take it out.
  if (sight != Vec3(0)) {
    sight = glm::normalize(sight);
    across -= sight * glm::dot(across, sight);
    upward -= sight * glm::dot(upward, sight);
  }
  // The rest is how much NDC a unit of length covers, each way. The viewport must make up for it.
  const double per_x = glm::length(across), per_y = glm::length(upward);
  const bool is_square = std::abs(glm::dot(across, upward)) < 1e-3 * per_x * per_y;
  if (!is_square || !std::isfinite(per_y / per_x)) return std::nullopt;
  return per_y / per_x;
}

std::optional<double> stretch_of(const Pipeline& pipeline) {
  const std::optional<double> natural = natural_aspect(pipeline.clip_from_eye);
  if (!natural) return std::nullopt;
  return pipeline.viewport.x / pipeline.viewport.y / *natural;
}

std::optional<DepthSetup> depth_setup_in(const Pipeline& pipeline, DepthBits bits) {
  const Vec4 z_row = row_of(pipeline.clip_from_eye, 2);
  const Vec4 w_row = row_of(pipeline.clip_from_eye, 3);
  if (Vec2(z_row) != Vec2(0) || Vec2(w_row) != Vec2(0)) return std::nullopt;

  // At distance d in front of the eye, clip z = A·d + B and w = C·d + D.
  const double z_per_distance = pipeline.convention.axes == Axes::rh ? -1 : 1;
  const double A = z_row.z * z_per_distance, B = z_row.w;
  const double C = w_row.z * z_per_distance, D = w_row.w;
  const bool is_perspective = C > 0 && D == 0;
  if (!is_perspective && !(C == 0 && D > 0)) return std::nullopt;

  // The slope of z/w has the sign of A·D − B·C. If that is 0, every distance gets one depth.
  const double rise = A * D - B * C;
  if (rise == 0) return std::nullopt;
  const Convention direction{.depth = pipeline.convention.depth, .reversed = rise < 0};
  // Solving (A·d + B)/(C·d + D) = depth for d.
  const auto distance_at = [&](double depth) { return (depth * D - B) / (A - depth * C); };
  const double z_near = distance_at(ndc_depth_of_near(direction));
  const double far_depth = ndc_depth_of_far(direction);
  // Perspective depth tends to A/C. If that is the range's end, but for a tweak, there is no far.
  const bool is_endless =
      is_perspective && std::abs(A / C - far_depth) < 1e-6 && !(distance_at(far_depth) > z_near);
  const double z_far = is_endless ? kInfinity : distance_at(far_depth);
  if (!std::isfinite(z_near) || !(z_near < z_far) || (is_perspective && z_near <= 0))
    return std::nullopt;
  return DepthSetup{.kind = is_perspective ? Kind::perspective : Kind::orthographic,
                    .z_near = z_near,
                    .z_far = z_far,
                    .bits = bits,
                    .range = direction.depth,
                    .reversed = direction.reversed};
}

}  // namespace frustum
