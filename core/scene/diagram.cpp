#include "core/scene/diagram.hpp"

#include <cassert>
#include <cmath>

#include "core/math/rounding.hpp"
#include "core/scene/framing.hpp"
#include "core/scene/placement.hpp"
#include "core/scene/scene.hpp"
#include "core/scene/traced_point.hpp"
#include "core/state/derived.hpp"

namespace frustum {

Diagram::Diagram(const State& state, const Rect& rect, int axis, const std::optional<Rect>& span)
    : axis_(axis),
      sign_(axes_flip(convention_of(state).axes)[axis][axis]),
      world_(traced_point(state).value_or(Vec4(landmark_in_world(state), 1))),
      point_(look_at(state.camera) * world_),
      shown_{.kind = state.selected,
             .volume = volume_of(state, state.selected),
             .screen = rect.inset(10, 0)},
      span_(span ? *span : span_needed(state)) {
  assert(axis == 0 || axis == 1);
  const Rect plot = rect.inset(24, 14);
  const double per_distance = plot.width / span_.width;
  // From above, with forward to the right, the camera's right is at the bottom of the screen.
  const double per_offset = plot.height / span_.height * (axis == 0 ? 1 : -1);
  Mat4& matrix = shown_.screen_from_eye = Mat4(0);
  matrix[2][0] = -per_distance;
  matrix[axis][1] = per_offset;
  // The axis that points at the viewer becomes depth, so that the matrix has an inverse.
  matrix[1 - axis][2] = 1;
  matrix[3] = {plot.x - span_.x * per_distance, plot.centre().y - span_.centre().y * per_offset, 0,
               1};
}

// The eye, the volume as far as the world view frames it, and the point.
Rect Diagram::span_needed(const State& state) const {
  const Volume& volume = shown_.volume;
  const double distance = has_point() ? point_distance() : 0;
  const double offset = has_point() ? point_offset() : 0;
  const double start = std::min({0.0, volume.z_near, distance});
  const double end =
      std::max({std::min(volume.z_far, framed_reach(state, shown_.kind)), distance, 0.0});
  const double least = std::min({point_in(shown_.kind, volume, Vec2(0), end)[axis_], offset, 0.0});
  const double greatest =
      std::max({point_in(shown_.kind, volume, Vec2(1), end)[axis_], offset, 0.0});
  return {start, least, end - start, greatest - least};
}

Mat4 Diagram::eye_from_screen() const { return invert(shown_.screen_from_eye).value_or(Mat4(1)); }

std::array<Plane, 4> Diagram::planes() const {
  return {kPlanes[2 * axis_], kPlanes[2 * axis_ + 1], Plane::z_near, Plane::z_far};
}

Vec2 Diagram::at(double distance, double offset) const {
  Vec3 eye(0, 0, -distance);
  eye[axis_] = offset;
  return transform_point(shown_.screen_from_eye, eye);
}

std::array<Vec2, 4> Diagram::outline() const {
  const double start = shown_.volume.z_near;
  // An endless volume stops well off the screen.
  const double end = std::min(shown_.volume.z_far, start + 100 * span_.width);
  const auto on_side = [this](int side, double distance) {
    return shown_.position_of({.across = Vec2(side), .distance = distance});
  };
  return {on_side(0, start), on_side(0, end), on_side(1, end), on_side(1, start)};
}

double Diagram::image_offset() const {
  if (shown_.kind == Kind::orthographic) return point_offset();
  // The small triangle and the large one are similar: image / n = offset / distance.
  return shown_.volume.z_near * point_offset() / point_distance();
}

PlanePoint Diagram::handle_of(Plane plane) const {
  // Near's and far's keep to the side that the point is not on.
  const Vec2 clear_side(point_offset() > 0 ? 0.15 : 0.85);
  if (plane == Plane::z_near) return {plane, clear_side, shown_.volume.z_near};
  if (plane == Plane::z_far) return {plane, clear_side, shown_.visible_distance(clear_side)};
  return {plane, Vec2(is_upper(plane) ? 1 : 0),
          std::lerp(shown_.volume.z_near, shown_.visible_distance(), 0.78)};
}

std::optional<PlanePoint> Diagram::plane_near(const Vec2& pixel, double reach,
                                              std::span<const Plane> planes) const {
  // In pixels. A handle wins over a line unless the line is this much nearer.
  constexpr double kLineHandicap = 7;
  const double distance = -transform_point(eye_from_screen(), Vec3(pixel, 0)).z;
  std::optional<PlanePoint> nearest;
  for (const Plane plane : planes) {
    const bool is_side = axis_of(plane) < 2;
    const PlanePoint handle = handle_of(plane);
    PlanePoint on_line = handle;
    if (is_side) on_line.distance = std::clamp(distance, shown_.volume.z_near, shown_.volume.z_far);
    const Vec2 miss = shown_.position_of(on_line) - pixel;
    const double to_line = kLineHandicap + std::abs(is_side ? miss.y : miss.x);
    const double to_handle = glm::length(shown_.position_of(handle) - pixel);
    if (!(std::min(to_line, to_handle) < reach)) continue;
    reach = std::min(to_line, to_handle);
    nearest = to_handle <= to_line ? handle : on_line;
  }
  return nearest;
}

State Diagram::with_point_dragged(const State& state, const Vec2& offset) const {
  const Mat4 world_from_screen = inverse_look_at(state.camera) * eye_from_screen();
  const double pixel =
      std::min(glm::length(world_from_screen[0]), glm::length(world_from_screen[1]));
  return with_point_at(state, world_ + world_from_screen * Vec4(offset, 0, 0), pixel / 4);
}

State Diagram::with_point_stepped(const State& state, double steps) const {
  const double step = round_step(state.camera.distance() / 100);
  const Vec4 across = inverse_look_at(state.camera)[axis_];
  return with_point_at(state, world_ + across * (steps * step), step / 100);
}

}  // namespace frustum
