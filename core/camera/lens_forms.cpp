#include "core/camera/lens_forms.hpp"

#include <cassert>
#include <cmath>

namespace frustum {

Volume frustum_from_intrinsics(const Intrinsics& k, const Vec2& size, double z_near, double z_far) {
  // The image's left edge is cx pixels from the axis, at a distance of fx pixels. At the distance
  // n, that is cx · n/fx. Rows count downward, so cy reaches the top.
  return {.left = (0 - k.cx) * z_near / k.fx,
          .right = (size.x - k.cx) * z_near / k.fx,
          .bottom = (k.cy - size.y) * z_near / k.fy,
          .top = k.cy * z_near / k.fy,
          .z_near = z_near,
          .z_far = z_far};
}

Intrinsics intrinsics_of(const Volume& frustum, const Vec2& size) {
  assert(frustum.width() > 0 && frustum.height() > 0);
  // The window and the image are the same rectangle, so these are the pixels in one unit of the
  // near plane. They turn n into the focal length, and the window's corner into the principal
  // point.
  const Vec2 pixels_per_unit = size / Vec2(frustum.width(), frustum.height());
  return {.fx = frustum.z_near * pixels_per_unit.x,
          .fy = frustum.z_near * pixels_per_unit.y,
          .cx = (0 - frustum.left) * pixels_per_unit.x,
          .cy = frustum.top * pixels_per_unit.y};
}

Vec2 size_around(const Intrinsics& k) {
  const Vec2 size(std::round(2 * k.cx), std::round(2 * k.cy));
  // No image has its middle at or beyond its own corner, so that case gets the default size.
  return size.x >= 1 && size.y >= 1 ? size : Vec2(900, 600);
}

Volume frustum_from_focal(const FocalLens& lens, double z_near, double z_far) {
  const Vec2 least = (lens.shift - lens.sensor / 2.0) * z_near / lens.focal;
  const Vec2 greatest = (lens.shift + lens.sensor / 2.0) * z_near / lens.focal;
  return {least.x, greatest.x, least.y, greatest.y, z_near, z_far};
}

FocalLens focal_lens_of(const Volume& frustum, double focal) {
  const Vec2 middle = Vec2(frustum.left + frustum.right, frustum.bottom + frustum.top) / 2.0;
  return {.focal = focal,
          .sensor = Vec2(frustum.width(), frustum.height()) * focal / frustum.z_near,
          .shift = middle * focal / frustum.z_near};
}

double focal_for_width(const Volume& frustum, double sensor_width) {
  return sensor_width * frustum.z_near / frustum.width();
}

}  // namespace frustum
