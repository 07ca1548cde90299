// The camera for OpenCV, and as the files of COLMAP, nerfstudio and glTF.
#include <cmath>

#include "core/camera/code/writers.hpp"
#include "core/camera/rotation.hpp"
#include "core/math/angles.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

std::string one_number(double value) { return listed_numbers({value}); }

std::string with_spaces(const std::string& numbers) { return replace_all(numbers, ",", ""); }

}  // namespace

std::string opencv_code(const WholeCamera& camera) {
  const ToolCamera tool = camera_in(tool_named("opencv"), camera);
  const auto [fx, fy, cx, cy] = *tool.intrinsics;
  return fill(
      R"(import numpy as np

# The camera's x is right, y down and z forward. The first pixel's centre is (0, 0).
width, height = {}
K = np.array([
  [{}],
  [{}],
  [0, 0, 1],
], dtype=float)
dist = np.zeros(5)

# World to camera: cv2.projectPoints(points, rvec, tvec, K, dist) gives the pixels.
rvec = np.array([{}], dtype=float)
tvec = np.array([{}], dtype=float)
)",
      {listed_numbers({camera.size.x, camera.size.y}), listed_numbers({fx, 0, cx}),
       listed_numbers({0, fy, cy}), listed_numbers(rotation_vector_of(tool.camera_from_world)),
       listed_numbers(Vec3(tool.camera_from_world[3]))});
}

std::string colmap_text(const WholeCamera& camera) {
  const ToolCamera tool = camera_in(tool_named("colmap"), camera);
  const auto [fx, fy, cx, cy] = *tool.intrinsics;
  const Quaternion q = quaternion_of(tool.camera_from_world);
  return fill(R"(# cameras.txt
# CAMERA_ID MODEL WIDTH HEIGHT fx fy cx cy
1 PINHOLE {}

# images.txt
# IMAGE_ID QW QX QY QZ TX TY TZ CAMERA_ID NAME, world to camera. The empty line after it must stay.
1 {} {} 1 image.png

# points3D.txt
# It must exist, and may be empty.
)",
              {with_spaces(listed_numbers({camera.size.x, camera.size.y, fx, fy, cx, cy})),
               with_spaces(listed_numbers({q.w, q.x, q.y, q.z})),
               with_spaces(listed_numbers(Vec3(tool.camera_from_world[3])))});
}

std::string nerf_text(const WholeCamera& camera) {
  const ToolCamera tool = camera_in(tool_named("nerf"), camera);
  const auto [fx, fy, cx, cy] = *tool.intrinsics;
  const auto row = [&tool](int index) {
    const Vec4 numbers = row_of(tool.world_from_camera, index);
    return listed_numbers({numbers.x, numbers.y, numbers.z, numbers.w});
  };
  return fill(R"({
  "camera_model": "OPENCV",
  "w": {},
  "h": {},
  "fl_x": {},
  "fl_y": {},
  "cx": {},
  "cy": {},
  "frames": [
    {
      "file_path": "images/frame_00001.png",
      "transform_matrix": [
        [{}],
        [{}],
        [{}],
        [0, 0, 0, 1]
      ]
    }
  ]
}
)",
              {one_number(camera.size.x), one_number(camera.size.y), one_number(fx), one_number(fy),
               one_number(cx), one_number(cy), row(0), row(1), row(2)});
}

std::string gltf_text(const WholeCamera& camera) {
  const Volume& volume = camera.volume;
  Mat4 pose = inverse_look_at(camera.pose);
  const Vec2 offset = window_offset(volume);
  std::string lens;
  std::string left_out;
  if (camera.kind == Kind::orthographic) {
    // glTF's box is centred and starts ahead of its node. Moving the node makes any box so.
    const double back = std::max(0.0, -volume.z_near);
    pose[3] = pose * Vec4(offset, back, 1);
    lens = fill(R"("xmag": {}, "ymag": {}, "znear": {}, "zfar": {})",
                {one_number(volume.width() / 2), one_number(volume.height() / 2),
                 one_number(volume.z_near + back), one_number(volume.z_far + back)});
  } else {
    lens = fill(R"("yfov": {}, "aspectRatio": {}, "znear": {})",
                {one_number(to_radians(lens_of(volume).fovy_degrees)), one_number(volume.aspect()),
                 one_number(volume.z_near)});
    if (std::isfinite(volume.z_far)) lens += R"(, "zfar": )" + one_number(volume.z_far);
    const double pixels = glm::length(offset * camera.size / Vec2(volume.width(), volume.height()));
    if (pixels > 0) {
      left_out = fill(
          ",\n      \"extras\": { \"note\": \"A glTF camera cannot be off centre, so the "
          "picture moves by {} px.\" }",
          {plain_characters(format_short(pixels, 3))});
    }
  }
  const Quaternion q = quaternion_of(pose);
  const std::string_view type = kKindNames[index_of(camera.kind)];
  return fill(R"({
  "asset": { "version": "2.0", "generator": "Frustum Lab" },
  "scene": 0,
  "scenes": [{ "nodes": [0] }],
  "nodes": [
    {
      "name": "Camera",
      "camera": 0,
      "translation": [{}],
      "rotation": [{}]
    }
  ],
  "cameras": [
    {
      "type": "{}",
      "{}": { {} }{}
    }
  ]
}
)",
              {listed_numbers(Vec3(pose[3])), listed_numbers({q.x, q.y, q.z, q.w}), type, type,
               lens, left_out});
}

}  // namespace frustum
