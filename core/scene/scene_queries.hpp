// What a matrix shows of a scene that may be large, and whose subject may have been moved. These
// are the questions of visibility.hpp, and visibility.cpp answers both kinds.
#pragma once

#include <string>

#include "core/scene/scene_data.hpp"
#include "core/scene/visibility.hpp"

namespace frustum {

// The point of the world that is drawn at this x and y of NDC. A point of a cloud counts if it is
// within a hundredth of the picture's size.
std::optional<Vec3> pick(const PlacedScene& scene, const Mat4& clip_from_world,
                         const Convention& convention, const Vec2& ndc);

// A sentence on why nothing is drawn. Empty if something is.
std::string_view why_empty(const PlacedScene& scene, const Pipeline& pipeline);

// A sentence on what a drag leaves out. Empty if it draws everything.
std::string thinning_note(const SceneData& scene);

}  // namespace frustum
