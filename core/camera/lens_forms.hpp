// A frustum's window as other fields give it: in pixels, or in millimetres.
//
// All three forms describe one pyramid, cut at three distances. The near plane cuts it at n, in the
// world's units. The sensor cuts it at the focal length, in millimetres. The image cuts it at fx or
// fy, in pixels. Similar triangles carry any length from one cut to another.
#pragma once

#include "core/projection/volume.hpp"

namespace frustum {

// The pinhole of computer vision: u = fx · x/d + cx and v = fy · y/d + cy, for a point at distance
// d that lies x to the right of the axis and y below it. Pixels count from the image's top left
// corner, so the first pixel's centre is at (0.5, 0.5).
struct Intrinsics {
  double fx = 1;
  double fy = 1;
  double cx = 0;
  double cy = 0;

  bool operator==(const Intrinsics&) const = default;
};

// The lens of photography, in millimetres. The sensor is taken to stand in front of the pinhole,
// where the picture is upright.
struct FocalLens {
  double focal = 50;
  Vec2 sensor{36, 24};
  // How far the sensor's middle lies to the right of the axis, and above it.
  Vec2 shift{0};

  bool operator==(const FocalLens&) const = default;
};

// `size` is the image's width and height in pixels.
Volume frustum_from_intrinsics(const Intrinsics& k, const Vec2& size, double z_near, double z_far);
Intrinsics intrinsics_of(const Volume& frustum, const Vec2& size);

// The size that has the principal point in its middle: the best guess where none is given.
Vec2 size_around(const Intrinsics& k);

Volume frustum_from_focal(const FocalLens& lens, double z_near, double z_far);
// The sensor that gives this frustum behind a lens of this focal length.
FocalLens focal_lens_of(const Volume& frustum, double focal);
// The focal length at which a sensor of this width fills the frustum from side to side.
double focal_for_width(const Volume& frustum, double sensor_width);

}  // namespace frustum
