#include "core/lesson/constructions.hpp"

namespace frustum {
namespace {

// The pattern that most of them share: the scales of x and y, and the block that acts on z and w.
Mat4 with_depth_block(double x, double y, double zz, double zw, double wz) {
  // clang-format off
  return from_rows({x, 0, 0,  0,
                    0, y, 0,  0,
                    0, 0, zz, zw,
                    0, 0, wz, 0});
  // clang-format on
}

}  // namespace

Volume with_signed_planes(const Volume& volume) {
  return {volume.left, volume.right, volume.bottom, volume.top, -volume.z_near, -volume.z_far};
}

Mat4 flattening(const Volume& frustum) { return with_depth_block(1, 1, 1, 0, -1 / frustum.z_near); }

Mat4 signed_flattening(const Volume& frustum) {
  const double n = -frustum.z_near;
  return with_depth_block(n, n, n, 0, 1);
}

Mat4 smallest_repair(const Volume& frustum) {
  return with_depth_block(1, 1, 1, -1 / frustum.z_near, -1 / frustum.z_near);
}

// With E = −1, depth is −C + D/distance. That must be −1 at near and +1 at far.
Mat4 five_unknowns(const Volume& frustum) {
  const double n = frustum.z_near;
  const double d = 2 / (1 / frustum.z_far - 1 / n);
  return with_depth_block(n / frustum.right, n / frustum.top, 1 + d / n, d, -1);
}

Mat4 frustum_to_box(const Volume& frustum) {
  Mat4 matrix = five_unknowns(frustum);
  matrix[0][0] = matrix[1][1] = frustum.z_near;
  return matrix;
}

Mat4 window_to_square(const Volume& volume) {
  return signed_orthographic({volume.left, volume.right, volume.bottom, volume.top, -1, 1});
}

Mat4 squash(const Volume& frustum) {
  const double n = -frustum.z_near, f = -frustum.z_far;
  return with_depth_block(n, n, n + f, -f * n, 1);
}

Mat4 signed_orthographic(const Volume& box) { return scaling(box) * centring(box); }

Mat4 centring(const Volume& box) {
  Mat4 matrix(1);
  matrix[3] = {-(box.right + box.left) / 2, -(box.top + box.bottom) / 2,
               (box.z_far + box.z_near) / 2, 1};
  return matrix;
}

Mat4 scaling(const Volume& box) {
  return diagonal({2 / box.width(), 2 / box.height(), 2 / (box.z_far - box.z_near), 1});
}

Mat4 looking_forward(const Volume& frustum) {
  return window_to_square(frustum) * frustum_to_box(frustum) * diagonal({1, 1, -1, 1});
}

Mat4 negative_w(const Volume& frustum) { return looking_forward(with_signed_planes(frustum)); }

}  // namespace frustum
