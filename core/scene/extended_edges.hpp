// Lines of the world, carried on as far as their vanishing points.
#pragma once

#include "core/math/polygon.hpp"
#include "core/projection/pipeline.hpp"

namespace frustum {

struct ExtendedEdge {
  // In NDC. They may be far outside the picture.
  std::array<Vec2, 2> ends;
  // Whether it runs toward a vanishing point. If not, it is carried on both ways.
  bool converges = false;
};

// Nothing if all of it is behind the eye.
std::optional<ExtendedEdge> extended_edge(const Pipeline& pipeline, const Vec3& start,
                                          const Vec3& end);

}  // namespace frustum
