// What of a scene a matrix shows. Nothing here needs the matrix to have an inverse.
#pragma once

#include <string_view>

#include "core/projection/pipeline.hpp"
#include "core/scene/scene.hpp"

namespace frustum {

// The point of the scene that is drawn at this x and y of NDC.
std::optional<Vec3> pick(const Scene& scene, const Mat4& clip_from_world,
                         const Convention& convention, const Vec2& ndc);

// A sentence on why nothing is drawn. Empty if something is.
std::string_view why_empty(const Scene& scene, const Pipeline& pipeline);

}  // namespace frustum
