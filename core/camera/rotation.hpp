// The ways in which tools write a rotation down. A matrix's upper left 3×3 is meant throughout.
#pragma once

#include "core/math/types.hpp"

namespace frustum {

// For a turn by θ about a unit axis: w = cos(θ/2), and (x, y, z) = sin(θ/2) · axis. A Vec4's fields
// have these names, so that no order is implied: tools disagree on whether w comes first.
using Quaternion = Vec4;

// The quaternion need not have length 1, but must not be zero.
Mat4 rotation_from_quaternion(const Quaternion& quaternion);
// q and −q are the same rotation. This gives the one with w ≥ 0.
Quaternion quaternion_of(const Mat4& rotation);

// OpenCV's rvec: the axis, made as long as the angle in radians.
Mat4 rotation_from_vector(const Vec3& rvec);
Vec3 rotation_vector_of(const Mat4& rotation);

}  // namespace frustum
