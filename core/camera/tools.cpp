#include "core/camera/tools.hpp"

#include <cassert>

namespace frustum {
namespace {

constexpr Vec3 kRightUpBack{1, 1, 1};
constexpr Vec3 kRightDownForward{1, -1, -1};
constexpr Vec3 kRightUpForward{1, 1, -1};
constexpr Vec3 kLeftUpForward{-1, 1, -1};
constexpr bool kPose = true;
constexpr bool kView = false;

// clang-format off
constexpr std::array<Tool, 11> kTools = {{
    {"opengl", "OpenGL", kRightUpBack, kView, RotationForm::matrix, PixelOrigin::bottom_corner,
     "OpenGL stores a matrix column by column."},
    {"opencv", "OpenCV", kRightDownForward, kView, RotationForm::rotation_vector, PixelOrigin::top_centre,
     "OpenCV's tvec is where the world's origin lies in the camera's space, and not where the camera is."},
    {"colmap", "COLMAP", kRightDownForward, kView, RotationForm::w_first, PixelOrigin::top_corner,
     "COLMAP's TX, TY, TZ is where the world's origin lies in the camera's space, and not where the camera is."},
    {"nerf", "NeRF, nerfstudio", kRightUpBack, kPose, RotationForm::matrix, PixelOrigin::top_corner,
     "NeRF's axes are OpenGL's, even where camera_model says OPENCV."},
    {"blender", "Blender", kRightUpBack, kPose, RotationForm::w_first, PixelOrigin::bottom_corner,
     "Blender shows z as up, and its importers turn a y-up model by 90° about x; these numbers leave the world as it is."},
    {"unity", "Unity", kRightUpForward, kPose, RotationForm::w_last, PixelOrigin::bottom_corner,
     "These are the axes of Unity's Transform; its cameraToWorldMatrix has z pointing back."},
    {"pytorch3d", "PyTorch3D", kLeftUpForward, kView, RotationForm::matrix, PixelOrigin::top_corner,
     "PyTorch3D multiplies row vectors, so its R is the transpose of this rotation; the pixels are those of in_ndc=False."},
    {"open3d", "Open3D", kRightDownForward, kView, RotationForm::matrix, PixelOrigin::top_centre,
     "Open3D's JSON lists both matrices column by column."},
    {"3dgs", "Gaussian splatting", kRightDownForward, kPose, RotationForm::matrix, PixelOrigin::top_corner,
     "The cameras.json of Gaussian splatting has no principal point: it is the image's middle."},
    {"gltf", "glTF", kRightUpBack, kPose, RotationForm::w_last, PixelOrigin::no_pixels,
     "A glTF camera has no image size, and cannot be off centre."},
    {"three", "three.js", kRightUpBack, kPose, RotationForm::w_last, PixelOrigin::no_pixels,
     "three.js takes its vertical field of view in degrees."},
}};
// clang-format on

}  // namespace

std::span<const Tool> camera_tools() { return kTools; }

const Tool* find_tool(std::string_view name) {
  for (const Tool& tool : kTools) {
    if (tool.name == name) return &tool;
  }
  return nullptr;
}

const Tool& tool_named(std::string_view name) {
  const Tool* tool = find_tool(name);
  assert(tool != nullptr);
  return *tool;
}

Mat4 camera_flip(const Tool& tool) { return diagonal(Vec4(tool.signs, 1)); }

Mat4 world_flip(const Tool& tool) { return diagonal({1, 1, tool.is_left_handed() ? -1 : 1, 1}); }

ToolCamera camera_in(const Tool& tool, const WholeCamera& camera) {
  // Read from the right: out of the tool's camera axes, into our world, on into the tool's world.
  // A left-handed tool gets two mirrors, so its pose is still a rotation.
  ToolCamera result{
      .world_from_camera = world_flip(tool) * inverse_look_at(camera.pose) * camera_flip(tool),
      .camera_from_world = camera_flip(tool) * look_at(camera.pose) * world_flip(tool),
      .size = camera.size};
  if (camera.kind == Kind::orthographic) return result;

  Intrinsics k = intrinsics_of(camera.volume, camera.size);
  const bool rows_count_up = tool.origin == PixelOrigin::bottom_corner;
  if (rows_count_up) k.cy = camera.size.y - k.cy;
  if (tool.origin == PixelOrigin::top_centre) {
    k.cx -= 0.5;
    k.cy -= 0.5;
  }
  // These signs turn the camera's x, y and z into: along a row, along a column, and forward.
  const double along_row = tool.signs.x;
  const double along_column = rows_count_up ? tool.signs.y : -tool.signs.y;
  const double forward = -tool.signs.z;
  // clang-format off
  result.k = {k.fx * along_row, 0,                   k.cx * forward,
              0,                k.fy * along_column, k.cy * forward,
              0,                0,                   forward};
  // clang-format on
  result.intrinsics = k;
  return result;
}

}  // namespace frustum
