// The projection taken apart into three moves, so that eye space can be watched becoming NDC.
#pragma once

#include "core/projection/convention.hpp"
#include "core/projection/volume.hpp"

namespace frustum {

// Each takes a third of the way.
enum class MorphStage : std::uint8_t { squash, centre_and_scale, flip };

MorphStage stage_at(double progress);

// The identity at 0, and the projection matrix at 1.
Mat4 morph_matrix(Kind kind, const Volume& volume, const Convention& convention, double progress);

// A straight blend, for a matrix that has no such moves to take apart.
Mat4 blend(const Mat4& from, const Mat4& to, double amount);

// From the identity to this matrix, at a pace that moves `point` evenly along a line.
Mat4 blend_evenly(const Mat4& matrix, const Vec4& point, double progress);

}  // namespace frustum
