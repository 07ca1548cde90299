// What a real lens does that no frustum can: it bends straight lines. We leave that out, and
// measure how much we leave out.
#pragma once

#include <array>

#include "core/camera/lens_forms.hpp"

namespace frustum {

// OpenCV's coefficients, in its order: k1 k2 p1 p2 k3 k4 k5 k6 s1 s2 s3 s4 τx τy. The polynomial
// models of COLMAP, ROS and nerfstudio are this one with some of them zero.
using Distortion = std::array<double, 14>;

// Where the lens puts the ray that a pinhole would put at `ideal`. Both are on the plane at
// distance 1, with y down.
Vec2 distorted(const Distortion& distortion, const Vec2& ideal);

// The greatest distance in pixels between those two, over the rays that the frustum holds.
double greatest_distortion(const Distortion& distortion, const Intrinsics& k, const Vec2& size);

// The same for K's skew entry, which slides each row sideways.
double greatest_skew(double skew, const Intrinsics& k, const Vec2& size);

}  // namespace frustum
