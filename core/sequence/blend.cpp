#include "core/sequence/blend.hpp"

#include <cassert>
#include <cmath>

#include "core/math/angles.hpp"
#include "core/projection/morph.hpp"
#include "core/state/derived.hpp"
#include "core/state/validation.hpp"
#include "core/state/window_forms.hpp"

namespace frustum {
namespace {

// Equal steps in equal times. Written so that a value which does not change stays exact.
template <typename Quantity>
Quantity by_steps(const Quantity& from, const Quantity& to, double amount) {
  return from + (to - from) * amount;
}

// Equal ratios in equal times, which is how a distance or a zoom looks even: half way from 0.01 to
// 100 is 1, not 50.
double by_ratios(double from, double to, double amount) {
  assert(from > 0 && to > 0);
  return from * std::pow(to / from, amount);
}

// Rodrigues' formula: the part along the unit axis stays, and the rest goes round it.
Vec3 turned_about(const Vec3& axis, double radians, const Vec3& vector) {
  const Vec3 along = axis * glm::dot(axis, vector);
  return along + (vector - along) * std::cos(radians) +
         glm::cross(axis, vector) * std::sin(radians);
}

double angle_between(const Vec3& a, const Vec3& b) {
  return std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b));
}

// Two opposite sides of the window. Their gap grows by ratios, as the camera's distance does, so a
// dolly zoom keeps its subject's size all the way. Both sides then go the same share of their own
// way, so that one which stays put does not stir.
void blend_sides(Volume& volume, const Volume& from, const Volume& to, Plane lower, double amount) {
  const Plane upper = opposite(lower);
  const double before = from[upper] - from[lower], after = to[upper] - to[lower];
  const double share = std::abs(after - before) <= 1e-9 * before
                           ? amount
                           : (by_ratios(before, after, amount) - before) / (after - before);
  for (const Plane side : {lower, upper}) volume[side] = by_steps(from[side], to[side], share);
}

Volume frustum_between(const Volume& from, const Volume& to, double amount) {
  Volume volume;
  blend_sides(volume, from, to, Plane::left, amount);
  blend_sides(volume, from, to, Plane::bottom, amount);
  volume.z_near = by_ratios(from.z_near, to.z_near, amount);
  // No ratio leads to infinity. But near / far is 0 there, and can be reached by steps.
  volume.z_far =
      std::isinf(from.z_far) || std::isinf(to.z_far)
          ? volume.z_near / by_steps(from.z_near / from.z_far, to.z_near / to.z_far, amount)
          : by_ratios(from.z_far, to.z_far, amount);
  return volume;
}

// The window keeps its form where both ends have the same one, so that the controls stay as they
// are.
void blend_window(State& state, const State& from, const State& to, double amount) {
  state.frustum = frustum_between(from.frustum, to.frustum, amount);
  if (from.lens && to.lens) {
    // The picture's scale is 1 / tan(fovy / 2), so that is what goes by ratios.
    const double before = from.lens->fovy_degrees, after = to.lens->fovy_degrees;
    const double half_height = by_ratios(tan_half(before), tan_half(after), amount);
    state.lens = {before == after ? after : subtended_degrees(2 * half_height, 1),
                  by_ratios(from.lens->aspect, to.lens->aspect, amount)};
  } else if (from.focal_lens && to.focal_lens) {
    state.focal_lens = {by_ratios(from.focal_lens->focal, to.focal_lens->focal, amount),
                        by_steps(from.focal_lens->sensor, to.focal_lens->sensor, amount),
                        by_steps(from.focal_lens->shift, to.focal_lens->shift, amount)};
  } else if (from.intrinsics && to.intrinsics && from.viewport == to.viewport) {
    const Intrinsics &a = *from.intrinsics, &b = *to.intrinsics;
    state.intrinsics = {by_ratios(a.fx, b.fx, amount), by_ratios(a.fy, b.fy, amount),
                        by_steps(a.cx, b.cx, amount), by_steps(a.cy, b.cy, amount)};
  } else {
    drop_lens(state);
  }
  follow_lens(state);
}

// A box or a matrix that only one end spells out is implied by the other, and moves from there.
void blend_overrides(State& state, const State& from, const State& to, double amount) {
  if (from.box || to.box) {
    const Volume a = volume_of(from, Kind::orthographic), b = volume_of(to, Kind::orthographic);
    state.box.emplace();
    for (const Plane plane : kPlanes) (*state.box)[plane] = by_steps(a[plane], b[plane], amount);
  }
  if (from.match || to.match) {
    state.match = by_ratios(match_distance(from), match_distance(to), amount);
  }
  // Matrices of two conventions have nothing meaningful between them.
  if (from.matrix != to.matrix && convention_of(from) == convention_of(to)) {
    state.matrix = blend(pipeline_of(from, Kind::perspective).clip_from_eye,
                         pipeline_of(to, Kind::perspective).clip_from_eye, amount);
  }
}

}  // namespace

Camera camera_between(const Camera& from, const Camera& to, double amount) {
  // Up tips over by the shortest turn. Between opposite ups, that is a roll about the line of
  // sight.
  const Vec3 up = glm::normalize(from.up), last_up = glm::normalize(to.up);
  const Vec3 across = glm::cross(up, last_up);
  const Vec3 hinge =
      glm::length(across) > 1e-9 ? glm::normalize(across) : glm::cross(up, from.right());
  const double tip = angle_between(up, last_up);

  // With that turn taken out, both eyes stand on one globe round the target, with up as its pole.
  // The eye goes evenly in longitude and in latitude, so it never meets the pole.
  const Vec3 first = -from.forward(), last = turned_about(hinge, -tip, -to.forward());
  const Vec3 east = from.right(), last_east = glm::normalize(glm::cross(up, last));
  const double round =
      std::atan2(glm::dot(glm::cross(east, last_east), up), glm::dot(east, last_east));
  const double down = angle_between(up, last) - angle_between(up, first);
  const Vec3 on_globe = turned_about(up, round * amount, turned_about(east, down * amount, first));

  const Vec3 target = by_steps(from.target, to.target, amount);
  const double distance = by_ratios(from.distance(), to.distance(), amount);
  return {.eye = target + turned_about(hinge, tip * amount, on_globe) * distance,
          .target = target,
          .up = from.up == to.up ? to.up : turned_about(hinge, tip * amount, up)};
}

State state_between(const State& from, const State& to, double amount) {
  if (amount <= 0) return from;
  if (amount >= 1) return to;
  State state = to;
  blend_window(state, from, to, amount);
  blend_overrides(state, from, to, amount);
  if (from.camera.eye != to.camera.eye || from.camera.up != to.camera.up) {
    state.camera = camera_between(from.camera, to.camera, amount);
  } else if (from.camera.target != to.camera.target) {
    // An eye that stays put must not be swung: it is the target that goes round it.
    const auto reversed = [](const Camera& c) { return Camera{c.target, c.eye, c.up}; };
    state.camera = reversed(camera_between(reversed(from.camera), reversed(to.camera), amount));
  }

  state.model = {by_steps(from.model.translate, to.model.translate, amount),
                 by_steps(from.model.rotate, to.model.rotate, amount),
                 by_steps(from.model.scale, to.model.scale, amount)};
  state.morph = by_steps(from.morph, to.morph, amount);
  state.view_built = by_steps(from.view_built, to.view_built, amount);
  if (from.orbit && to.orbit) state.orbit = by_steps(*from.orbit, *to.orbit, amount);
  // A point and a direction have nothing between them.
  if (from.point && to.point && from.point->w == to.point->w) {
    state.point = by_steps(*from.point, *to.point, amount);
  }
  // At the edge of a parameter's range, the way between two valid states can leave it.
  if (validate(state)) return amount < 0.5 ? from : to;
  return state;
}

}  // namespace frustum
