// The writers behind write_camera_code.
#pragma once

#include <string>

#include "core/camera/tools.hpp"
#include "core/code/dialects.hpp"
#include "core/state/state.hpp"

namespace frustum {

// These three need a perspective camera.
std::string opencv_code(const WholeCamera& camera);
std::string colmap_text(const WholeCamera& camera);
std::string nerf_text(const WholeCamera& camera);

std::string gltf_text(const WholeCamera& camera);

// Tools with a camera object. Each gets its own conventions, whatever the state's API.
std::string blender_code(const WholeCamera& given, double sensor_width);
std::string three_code(const WholeCamera& camera);
std::string unity_code(const WholeCamera& camera);
std::string godot_code(const WholeCamera& given);

// For a library of matrices: `projection` and `view`, under the state's convention.
std::string matrices_code(Library library, const State& state);

// With commas between them, and rounded to drop what arithmetic leaves in the last digits.
std::string listed_numbers(std::initializer_list<double> values,
                           NumberStyle style = NumberStyle::exact);
std::string listed_numbers(const Vec3& vector, NumberStyle style = NumberStyle::exact);

// How far the middle of a camera's window is from its axis, on the near plane.
Vec2 window_offset(const Volume& volume);

}  // namespace frustum
