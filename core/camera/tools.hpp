// What the tools disagree about when they write a camera down, as one table. None of it changes
// the picture, only the numbers.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "core/camera/lens_forms.hpp"
#include "core/camera/whole_camera.hpp"

namespace frustum {

// How a tool stores the rotation of its pose.
enum class RotationForm : std::uint8_t { matrix, rotation_vector, w_first, w_last };

// Where pixel (0, 0) is. From the top, rows count down; from the bottom, up.
enum class PixelOrigin : std::uint8_t { top_corner, top_centre, bottom_corner, no_pixels };

struct Tool {
  std::string_view name;
  std::string_view title;
  // Each camera axis is OpenGL's (right, up, back) times this sign.
  Vec3 signs;
  // The tool stores world_from_camera, and not its inverse.
  bool stores_pose = false;
  RotationForm rotation = RotationForm::matrix;
  PixelOrigin origin = PixelOrigin::top_corner;
  // What else a reader must know of it. May be empty.
  std::string_view remark;

  // An odd number of reversed axes makes a mirror image.
  bool is_left_handed() const { return signs.x * signs.y * signs.z < 0; }
};

std::span<const Tool> camera_tools();
// Null if there is none.
const Tool* find_tool(std::string_view name);
// For a name that is known to be in the table.
const Tool& tool_named(std::string_view name);

// Takes OpenGL's camera axes to the tool's, and back again.
Mat4 camera_flip(const Tool& tool);
// Takes our right-handed world to the tool's, and back again: z is negated for a left-handed tool.
Mat4 world_flip(const Tool& tool);

// Row by row.
using Rows3 = std::array<double, 9>;

// A camera in one tool's axes and pixels.
struct ToolCamera {
  Mat4 world_from_camera{1};
  Mat4 camera_from_world{1};
  // Positive focal lengths, and the principal point from the tool's pixel origin. These two are
  // absent for an orthographic camera.
  std::optional<Intrinsics> intrinsics;
  // K · (x, y, z) = d · (u, v, 1), for a point of the camera's space at distance d in front of it.
  // Where an axis of the camera runs against its axis of the image, K holds the minus sign.
  std::optional<Rows3> k;
  Vec2 size{1};
};

ToolCamera camera_in(const Tool& tool, const WholeCamera& camera);

}  // namespace frustum
