#include "core/inspect/reading.hpp"
#include "core/state/link.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

void add(std::string& link, std::string_view key, std::string_view value) {
  link += fill("&{}={}", {key, value});
}

void add(std::string& link, std::string_view key, const Vec3& vector) {
  add(link, key, format_exact(std::array{vector.x, vector.y, vector.z}));
}

// Only Vulkan has y down; otherwise the API that needs the fewest overrides.
void add_convention(std::string& link, const Convention& convention) {
  const Api api = convention.y_down                                  ? Api::vulkan
                  : convention.depth == DepthRange::minus_one_to_one ? Api::opengl
                  : convention.axes == Axes::lh                      ? Api::direct3d
                                                                     : Api::webgpu;
  const Convention usual = convention_of(api);
  if (api != Api::opengl) add(link, "api", kApiNames[index_of(api)]);
  if (convention.axes != usual.axes) add(link, "axes", kAxesNames[index_of(convention.axes)]);
  if (convention.depth != usual.depth)
    add(link, "depth", kDepthRangeNames[index_of(convention.depth)]);
  if (convention.reversed) add(link, "reversed", "1");
}

bool loads(const std::string& link) { return read_link(link).problems.empty(); }

void add_volume(std::string& link, const Reading& reading, bool centred) {
  const Volume& v = reading.volume;
  if (reading.kind == Kind::orthographic) {
    add(link, "ortho",
        format_exact(std::array{v.left, v.right, v.bottom, v.top, v.z_near, v.z_far}));
    return;
  }
  if (centred) {
    add(link, "fovy", format_exact(reading.lens.fovy_degrees));
    add(link, "aspect", format_exact(reading.lens.aspect));
  }
  for (const Plane plane : kPlanes) {
    if (!centred || axis_of(plane) == 2)
      add(link, kPlaneNames[index_of(plane)], format_exact(v[plane]));
  }
}

}  // namespace

std::string link_to(const Reading& reading, const Anatomy& parts, const Mat4& matrix) {
  std::string link = "v=1";
  add_volume(link, reading, parts.is_centred());
  const bool has_volume = loads(link);
  if (!has_volume) link = "v=1";

  Mat4 clip_from_eye = matrix;
  if (reading.camera) {
    // The playground's world is right-handed, so a left-handed one is shown with z negated.
    const Mat4 mirror = axes_flip(reading.convention.axes);
    const auto shown = [&mirror](const Vec3& vector) { return Vec3(mirror * Vec4(vector, 0)); };
    const Camera camera{shown(reading.camera->eye), shown(reading.camera->target),
                        shown(reading.camera->up)};
    add(link, "eye", camera.eye);
    add(link, "target", camera.target);
    add(link, "up", camera.up);
    clip_from_eye = matrix * mirror * inverse_look_at(camera, reading.convention.axes);
  }
  add_convention(link, reading.convention);
  if (!has_volume || !reading.is_exact) add(link, "matrix", format_exact(to_rows(clip_from_eye)));
  return loads(link) ? link : "";
}

}  // namespace frustum
