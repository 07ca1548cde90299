// Where parallel lines meet in the picture.
#pragma once

#include "core/projection/pipeline.hpp"

namespace frustum {

// The image of the point at infinity (direction, 0), as x and y in NDC. Nothing if lines that way
// stay parallel in the picture.
std::optional<Vec2> vanishing_point(const Pipeline& pipeline, const Vec3& direction);

// How many of the world's three axes have one.
int vanishing_count(const Pipeline& pipeline);

// The line a·x + b·y + c = 0 of NDC on which all level directions vanish, with (a, b) of length 1.
// Nothing if it is at infinity.
std::optional<Vec3> horizon(const Pipeline& pipeline);

}  // namespace frustum
