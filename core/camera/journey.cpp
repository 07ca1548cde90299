#include "core/camera/journey.hpp"

#include <algorithm>
#include <cmath>

#include "core/camera/rotation.hpp"
#include "core/projection/morph.hpp"

namespace frustum {

double amount_of(Leg leg, double progress) {
  return std::clamp(4 * progress - index_of(leg), 0.0, 1.0);
}

Leg leg_at(double progress) {
  // The end of a leg still belongs to it.
  return static_cast<Leg>(std::clamp(static_cast<int>(std::ceil(4 * progress - 1e-2)) - 1, 0, 3));
}

Mat4 view_so_far(const Camera& camera, double amount, Axes axes) {
  const double slid = std::min(2 * amount, 1.0);
  const double turned = std::max(2 * amount - 1, 0.0);
  // A blend of two rotations' entries is no rotation. A share of the angle, about the same axis,
  // is.
  const Vec3 whole_turn = rotation_vector_of(look_at(camera, axes == Axes::lh ? Axes::rh : axes));
  return rotation_from_vector(whole_turn * turned) * translation_by(-camera.eye * slid);
}

Mat4 projection_so_far(const Mat4& clip_from_eye, double z_far, double progress) {
  // Clip space is drawn by its x, y and z, so its picture is the projection with w left at 1.
  Mat4 undivided = clip_from_eye;
  for (int column = 0; column < 4; ++column) undivided[column][3] = column == 3 ? 1 : 0;
  const double divided = amount_of(Leg::to_ndc, progress);
  if (divided == 0) return blend(Mat4(1), undivided, amount_of(Leg::to_clip, progress));
  // The divide brings the true w in. With this weight, the far end shrinks at an even pace.
  const double far_w =
      std::abs(entry(clip_from_eye, 3, 2)) * z_far + std::abs(entry(clip_from_eye, 3, 3));
  return blend(undivided, clip_from_eye, divided / (divided + far_w * (1 - divided)));
}

}  // namespace frustum
