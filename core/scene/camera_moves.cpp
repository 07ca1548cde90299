#include "core/scene/camera_moves.hpp"

#include <cmath>

#include "core/math/angles.hpp"
#include "core/math/rounding.hpp"
#include "core/scene/looking_through.hpp"
#include "core/scene/placement.hpp"
#include "core/state/parameters.hpp"
#include "core/state/window_forms.hpp"

namespace frustum {
namespace {

// Short enough for a link, and too fine to see.
Vec3 neat(Vec3 point, double scale) {
  for (int i = 0; i < 3; ++i) point[i] = round_within(point[i], scale / 1000);
  return point;
}

State suited_to(State state, SceneId scene) {
  state.frustum = State().frustum;
  state.camera = State().camera;
  if (scene == SceneId::railway) {
    state.camera.eye = {1, 1, 8};
    state.frustum.z_far = 40;
  }
  if (scene == SceneId::house) state.camera.eye = {5, 2, 6.5};
  return state;
}

}  // namespace

Camera from_viewpoint(const Camera& camera, Viewpoint viewpoint) {
  constexpr std::array<Vec3, 7> kToEye = {Vec3(0, 0, 1),  Vec3(1, 0, 0), Vec3(0, 1, 0),
                                          Vec3(1, 1, 1),  Vec3(0, 0, 1), Vec3(1, 0, 1),
                                          Vec3(2, 2, 2.5)};
  const double distance = camera.distance();
  const Vec3 offset = glm::normalize(kToEye[index_of(viewpoint)]) * distance;
  return {camera.target + neat(offset, distance), camera.target,
          viewpoint == Viewpoint::top ? Vec3(0, 0, -1) : Vec3(0, 1, 0)};
}

Camera orbited(const Camera& camera, const Vec2& degrees) {
  const Vec3 up = glm::normalize(camera.up);
  const Vec3 right = camera.right();
  const double around = to_radians(degrees.x);
  const double limit = to_radians(89);
  const double above = std::clamp(
      std::asin(std::clamp(-glm::dot(camera.forward(), up), -1.0, 1.0)) + to_radians(degrees.y),
      -limit, limit);
  const Vec3 level = glm::cross(right, up) * std::cos(around) + right * std::sin(around);
  const Vec3 offset = (level * std::cos(above) + up * std::sin(above)) * camera.distance();
  return {neat(camera.target + offset, camera.distance()), camera.target, camera.up};
}

Camera walked(const Camera& camera, const Vec3& steps) {
  const Vec3 move(inverse_look_at(camera) * Vec4(steps.x, steps.y, -steps.z, 0));
  const double scale = camera.distance();
  return {neat(camera.eye + move, scale), neat(camera.target + move, scale), camera.up};
}

Bounds subject_bounds(const State& state) {
  const std::vector<Bounds> objects = objects_in_world(state);
  for (const Bounds& object : objects) {
    bool holds = state.point && state.point->w == 1;
    for (int i = 0; holds && i < 3; ++i) {
      holds = (*state.point)[i] > object.least[i] - 0.05 &&
              (*state.point)[i] < object.greatest[i] + 0.05;
    }
    if (holds) return object;
  }
  return objects.front();
}

double size_of(const Bounds& object) { return glm::length(object.greatest - object.least); }

State framing(State state, const Bounds& object) {
  const WindowForm form = form_of(state);
  state.camera.target = object.centre();
  const double size = size_of(object);
  const double distance = state.camera.distance();
  state.lens = {round_to_digits(subtended_degrees(size, distance), 5),
                tidy(state.frustum.aspect())};
  // The object must also lie between near and far.
  Volume& frustum = state.frustum;
  frustum.z_near =
      std::min(frustum.z_near, round_to_digits(std::max(distance - size, distance / 10), 2));
  frustum.z_far = std::max(frustum.z_far, round_to_digits(distance + size, 3));
  follow_lens(state);
  return form > WindowForm::fovy ? in_form(state, form) : state;
}

State dolly_zoomed(State state, double fovy_degrees) {
  const Volume before = state.frustum;
  const double distance = state.camera.distance();
  const double ratio = tan_half(lens_of(before).fovy_degrees) / tan_half(fovy_degrees);
  const double retreat = distance * (ratio - 1);
  const double scale = std::min(distance, distance * ratio);
  state.camera.eye = neat(state.camera.eye - state.camera.forward() * retreat, scale / 10);
  if (state.match) state.match = tidy(*state.match * ratio);

  // A near plane that is close to the eye travels with it. Left where the eye had pushed it, it
  // would slice the scene on the way back.
  const double carried = std::min(before.z_near, distance / 10) * ratio;
  const bool is_close = before.z_near <= 0.101 * distance;
  const double z_near =
      round_to_digits(is_close ? carried : std::max(before.z_near + retreat, carried), 5);
  state.frustum = with_near_at(before, z_near);
  for (int side = 0; side < 4; ++side) {
    state.frustum[kPlanes[side]] = round_to_digits(state.frustum[kPlanes[side]] / ratio, 6);
  }
  state.frustum.z_far = round_to_digits(std::max(before.z_far + retreat, 1.01 * z_near), 6);
  if (state.lens) state.lens->fovy_degrees = fovy_degrees;
  // Zooming is what a longer lens does to the same sensor, or to the same pixels.
  if (state.focal_lens)
    state.focal_lens->focal = round_to_digits(state.focal_lens->focal * ratio, 6);
  if (state.intrinsics) {
    state.intrinsics->fx = round_to_digits(state.intrinsics->fx * ratio, 6);
    state.intrinsics->fy = round_to_digits(state.intrinsics->fy * ratio, 6);
  }
  follow_lens(state);
  return state;
}

State with_scene(State state, SceneId scene) {
  if (scene == state.scene) return state;
  if (scene == SceneId::file && opened_file().data) return looking_through(state, opened_file(), 0);
  // A file's camera may stand anywhere in a world of its own, and would see nothing of another.
  if (state.scene == SceneId::file) {
    drop_lens(state);
    state.viewport.reset();
    state.box.reset();
    state.point.reset();
    state.model = {};
    state = suited_to(state, scene);
  }
  if (form_of(state) == WindowForm::planes && state == suited_to(state, state.scene))
    state = suited_to(state, scene);
  state.scene = scene;
  return state;
}

}  // namespace frustum
