#include "core/camera/code/camera_code.hpp"

#include "core/camera/code/writers.hpp"
#include "core/math/rounding.hpp"
#include "core/state/window_forms.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr std::array<CameraFormat, 5> kCameraFormats = {{
    {"opencv", "OpenCV", "Python, with NumPy"},
    {"blender", "Blender", "Blender's Scripting workspace"},
    {"colmap", "COLMAP", "cameras.txt, images.txt and points3D.txt in one folder"},
    {"nerf", "nerfstudio", "the name transforms.json"},
    {"gltf", "glTF", "a name that ends in .gltf"},
}};

CameraCode format_code(const CameraFormat& format, const WholeCamera& camera, const State& state) {
  if (format.name == "blender") return {blender_code(camera, focal_lens_of(state).sensor.x)};
  if (format.name == "gltf") return {gltf_text(camera)};
  if (camera.kind == Kind::orthographic) {
    return {.obstacle =
                fill("{} has only pinhole cameras, and this one is orthographic", {format.title})};
  }
  if (format.name == "opencv") return {opencv_code(camera)};
  return {format.name == "colmap" ? colmap_text(camera) : nerf_text(camera)};
}

}  // namespace

std::span<const CameraFormat> camera_formats() { return kCameraFormats; }

CameraCode write_camera_code(std::string_view name, const State& state) {
  const std::optional<WholeCamera> camera = whole_camera_of(state);
  std::string names;
  for (const CameraFormat& format : kCameraFormats) {
    names.append(", ").append(format.name);
    if (format.name != name) continue;
    return camera ? format_code(format, *camera, state)
                  : CameraCode{.obstacle = std::string(kNoWholeCamera)};
  }
  const std::optional<Library> library = library_named(name);
  if (!library) {
    for (const std::string_view each : kLibraryNames) names.append(", ").append(each);
    return {.obstacle =
                fill("no library is called {}. There are{}", {quote(name), names.substr(1)})};
  }
  if (camera && name == "three") return {three_code(*camera)};
  if (camera && name == "unity") return {unity_code(*camera)};
  if (camera && name == "godot") return {godot_code(*camera)};
  // Two matrices can hold what no camera object can.
  return {matrices_code(*library, state)};
}

std::string listed_numbers(std::initializer_list<double> values, NumberStyle style) {
  std::string text;
  for (const double value : values) {
    if (!text.empty()) text += ", ";
    text += write_number(std::abs(value) < 1e-15 ? 0 : round_to_digits(value, 14), style);
  }
  return text;
}

std::string listed_numbers(const Vec3& vector, NumberStyle style) {
  return listed_numbers({vector.x, vector.y, vector.z}, style);
}

Vec2 window_offset(const Volume& volume) {
  const Vec2 offset = Vec2(volume.left + volume.right, volume.bottom + volume.top) / 2.0;
  // Less than this is what is left of rounding.
  return glm::length(offset) < 1e-11 * volume.height() ? Vec2(0) : offset;
}

}  // namespace frustum
