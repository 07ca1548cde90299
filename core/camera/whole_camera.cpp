#include "core/camera/whole_camera.hpp"

#include <algorithm>
#include <cmath>

#include "core/projection/matrices.hpp"
#include "core/state/derived.hpp"

namespace frustum {
namespace {

// The volume that a projection keeps, found by taking the corners of NDC back to eye space.
Volume volume_behind(const Mat4& eye_from_clip, const Convention& convention) {
  const Mat4 right_handed_from_clip = axes_flip(convention.axes) * eye_from_clip;
  const double up = convention.y_down ? -1 : 1;
  const double z = ndc_depth_of_near(convention);
  const Vec3 least = transform_point(right_handed_from_clip, {-1, -up, z});
  const Vec3 greatest = transform_point(right_handed_from_clip, {1, up, z});
  // With no far plane, the far end of NDC comes back with w = 0.
  const Vec4 end = right_handed_from_clip * Vec4(0, 0, ndc_depth_of_far(convention), 1);
  const bool endless = std::abs(end.w * least.z) < 1e-13 * std::abs(end.z);
  return {least.x, greatest.x, least.y, greatest.y, -least.z, endless ? kInfinity : -end.z / end.w};
}

// Any positive multiple of a projection draws the same picture.
bool is_multiple_of(const Mat4& given, const Mat4& wanted) {
  const double factor = glm::length(row_of(given, 3)) / glm::length(row_of(wanted, 3));
  for (int row = 0; row < 4; ++row) {
    const double off = glm::length(row_of(given, row) - factor * row_of(wanted, row));
    if (!(off <= 1e-7 * glm::length(row_of(given, row)))) return false;
  }
  return true;
}

}  // namespace

std::optional<WholeCamera> whole_camera_of(const State& state) {
  WholeCamera camera{state.camera, state.selected, volume_of(state, state.selected),
                     viewport_of(state, state.selected)};
  if (!uses_given_matrix(state, state.selected)) return camera;

  const Convention convention = convention_of(state);
  const std::optional<Mat4> inverse = invert(*state.matrix);
  if (!inverse) return std::nullopt;
  const Volume& volume = camera.volume = volume_behind(*inverse, convention);
  camera.kind = entry(*state.matrix, 3, 3) == 0 ? Kind::perspective : Kind::orthographic;
  const bool has_room = volume.width() > 0 && volume.height() > 0 && volume.z_far > volume.z_near &&
                        std::isfinite(volume.width() + volume.height() + volume.z_near);
  const bool has_ends =
      camera.kind == Kind::perspective ? volume.z_near > 0 : std::isfinite(volume.z_far);
  if (!has_room || !has_ends) return std::nullopt;
  if (!is_multiple_of(*state.matrix, projection(camera.kind, volume, convention))) {
    return std::nullopt;
  }
  return camera;
}

}  // namespace frustum
