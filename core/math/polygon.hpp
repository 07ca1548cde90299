// Clipping in homogeneous coordinates. A half-space is a row h that keeps a point p when h · p ≥ 0.
#pragma once

#include <span>
#include <vector>

#include "core/math/rect.hpp"

namespace frustum {

// Convex. Two points make a segment.
using Polygon = std::vector<Vec4>;

Polygon clipped(Polygon polygon, std::span<const Vec4> half_spaces);

Polygon transformed(const Mat4& matrix, Polygon polygon);

// The half-spaces whose intersection is this rectangle, at every z.
std::array<Vec4, 4> sides_of(const Rect& rect);

}  // namespace frustum
