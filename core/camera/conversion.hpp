// Carrying a camera from one tool to another: the matrix that does it, and the same in words.
#pragma once

#include <string>
#include <vector>

#include "core/camera/tools.hpp"
#include "core/text/json.hpp"

namespace frustum {

// Takes a point from one tool's camera axes to the other's. It is its own inverse.
Mat4 camera_between(const Tool& from, const Tool& to);

// One sentence that names everything that changes: the axes, the world's handedness, the pose or
// its inverse, the form of the rotation, and the pixel origin.
std::string describe_conversion(const Tool& from, const Tool& to);

// How the second tool's stored matrix follows from the first's: "B = (A · F)⁻¹".
std::string conversion_formula(const Tool& from, const Tool& to);

// { world_from_camera, camera_from_world, K, width, height, intrinsics }
Json to_json(const ToolCamera& camera);

// All that the Convert dialog shows: { from, to, between, world, formula, sentence }.
Json conversion_as_json(const Tool& from, const Tool& to, const WholeCamera& camera);

}  // namespace frustum
