#include "core/scene/framing.hpp"

#include <cmath>

#include <glm/common.hpp>

#include "core/projection/morph.hpp"
#include "core/scene/placement.hpp"
#include "core/scene/scene.hpp"
#include "core/state/derived.hpp"

namespace frustum {
namespace {

constexpr Vec2 kDefaultAngles{46, 25};

void add_corners(std::vector<Vec3>& points, const Faces& faces, const Mat4& matrix) {
  for (const Polygon& face : faces) {
    for (const Vec4& corner : transformed(matrix, face)) {
      if (corner.w > 0) points.push_back(Vec3(corner) / corner.w);
    }
  }
}

Observer fitted_to_box(Observer observer, const std::array<double, 6>& corners) {
  const Bounds box{{corners[0], corners[1], corners[2]}, {corners[3], corners[4], corners[5]}};
  std::array<Vec3, 8> points;
  for (int i = 0; i < 8; ++i) points[i] = box.corner(i);
  observer.frame(points);
  return observer;
}

Observer fitted(Observer observer, const State& state, bool whole) {
  if (state.framed && !whole) return fitted_to_box(observer, *state.framed);
  std::vector<Vec3> points{state.camera.eye};
  const Kind kind = state.selected;
  const double z_far = volume_of(state, kind).z_far;
  const bool to_far = whole && std::isfinite(z_far);
  add_corners(points, faces_in_world(state, kind, to_far ? z_far : framed_reach(state, kind)),
              Mat4(1));
  if (const std::optional<Kind> other = other_volume(state)) {
    add_corners(points, faces_in_world(state, *other, framed_reach(state, *other)), Mat4(1));
  }
  const std::vector<Bounds> objects = objects_in_world(state);
  for (const Bounds& object : std::span(objects).first(whole ? objects.size() : 1)) {
    for (int i = 0; i < 8; ++i) points.push_back(object.corner(i));
  }
  if (const FileScene* file = shown_file(state)) {
    const std::vector<CameraOutline>& cameras = file->data->cameras;
    // This runs on every move of a drag, and a few hundred cameras outline the rest.
    const std::size_t stride = cameras.size() / 256 + 1;
    for (std::size_t i = 0; i < cameras.size(); i += stride) points.push_back(cameras[i].eye);
    const FileFacts& facts = file->facts;
    for (Vec3& point : points) point = glm::mix(facts.centre, point, facts.size / facts.found_size);
  }
  observer.frame(points);
  return observer;
}

// Sets the directions that the angles start from. Nothing changes if they do not make a frame.
void stand(Observer& observer, const Vec3& back, const Vec3& up) {
  const Vec3 right = glm::cross(up, back);
  if (glm::length(right) < 1e-6) return;
  observer.up = glm::normalize(up);
  observer.back = glm::normalize(glm::cross(right, observer.up));
}

// The middle of the selected volume's far end, in eye space.
Vec4 framed_end(const State& state) {
  const double distance =
      std::min(volume_of(state, state.selected).z_far, framed_reach(state, state.selected));
  return axes_flip(convention_of(state).axes) * Vec4(0, 0, -distance, 1);
}

Vec3 true_up(const Camera& camera) { return glm::cross(camera.right(), camera.forward()); }

Vec3 world_up(const State& state) {
  const FileScene* file = shown_file(state);
  if (file != nullptr) return file->facts.up;
  // A link without its file still knows which way its camera stands.
  return state.scene == SceneId::file ? glm::normalize(state.camera.up) : Vec3(0, 1, 0);
}

}  // namespace

std::optional<Kind> other_volume(const State& state) {
  const bool is_box = state.selected == Kind::orthographic;
  if (!state.shows(is_box ? Pane::perspective : Pane::orthographic)) return std::nullopt;
  return is_box ? Kind::perspective : Kind::orthographic;
}

double framed_reach(const State& state, Kind kind) {
  const Volume volume = volume_of(state, kind);
  const double enough = 2 * std::max(state.camera.distance(), std::abs(volume.z_near));
  if (uses_given_matrix(state, kind)) return 2 * state.camera.distance();
  // A file's far plane is wherever it had to be to hold every point, and would dwarf them all.
  if (shown_file(state) != nullptr && volume.z_far > 0.9 * enough) return 0.6 * enough;
  return volume.z_far <= 3 * enough ? std::max(volume.z_far, enough) : enough;
}

Faces faces_in_world(const State& state, Kind kind, double reach) {
  const bool given = uses_given_matrix(state, kind);
  Faces faces = given ? kept_faces(pipeline_of(state, kind), reach)
                      : faces_of(kind, volume_of(state, kind), reach);
  const Mat4 world_from_eye =
      inverse_look_at(state.camera, given ? convention_of(state).axes : Axes::rh);
  for (Polygon& face : faces) face = transformed(world_from_eye, face);
  return faces;
}

int morph_stage_count(const State& state) { return state.morph_start == MorphStart::model ? 4 : 3; }

bool morph_deforms(const State& state) {
  return state.morph_start == MorphStart::model ? amount_of(Leg::to_clip, state.morph) > 0
                                                : state.morph > 0;
}

Mat4 world_from_morph_axes(const State& state) {
  const Axes axes = convention_of(state).axes;
  const double amount =
      state.morph_start == MorphStart::model ? amount_of(Leg::to_eye, state.morph) : 1;
  if (amount == 1) return inverse_look_at(state.camera, axes);
  // Carrying the world to the camera looks the same as carrying its axes the other way, and this
  // keeps the scene on the screen.
  return invert(view_so_far(state.camera, amount, axes)).value_or(Mat4(1));
}

Model model_in_morph(const State& state) {
  const bool is_on =
      state.morph_start == MorphStart::model && (state.morph > 0 || open_tab(state) == Pane::ndc);
  return is_on ? part_of(state.model, amount_of(Leg::to_world, state.morph)) : state.model;
}

Mat4 morph_of(const State& state) {
  const Kind kind = state.selected;
  if (state.morph_start == MorphStart::model) {
    return projection_so_far(pipeline_of(state, kind).clip_from_eye, std::abs(framed_end(state).z),
                             state.morph);
  }
  if (state.toward) return blend_evenly(*state.toward, framed_end(state), state.morph);
  if (uses_given_matrix(state, kind)) return blend(Mat4(1), *state.matrix, state.morph);
  return morph_matrix(kind, volume_of(state, kind), convention_of(state), state.morph);
}

Mat4 morphed_from_world(const State& state) {
  const Axes axes = convention_of(state).axes;
  const Mat4 morph = morph_of(state);
  // A negative w names the same points, but the world view would take them to be behind it.
  const double sign = state.toward && (morph * framed_end(state)).w < 0 ? -1 : 1;
  return inverse_look_at(state.camera, axes) * (morph * sign) * look_at(state.camera, axes);
}

void Framing::reset(const State& state) {
  orbit_ = state.orbit;
  framed_ = state.framed;
  observer_ = {.angles = orbit_.value_or(kDefaultAngles)};
  up_ = world_up(state);
  // A camera that looks straight down has no back to stand at, but it has an up.
  if (state.scene == SceneId::file) stand(observer_, -true_up(state.camera), up_);
  stand(observer_, -state.camera.forward(), orbit_ ? true_up(state.camera) : up_);
  frame(state, false);
}

void Framing::frame(const State& state, bool whole) {
  if (world_up(state) != up_) reset(state);
  whole_ = whole;
  aimed_by_hand_ = false;
  morph_zoom_ = 1;
  observer_ = fitted(observer_, state, whole);
}

void Framing::approach(const State& state, double share) {
  if (aimed_by_hand_) return;
  const Observer ideal = fitted(observer_, state, whole_);
  observer_.centre += (ideal.centre - observer_.centre) * share;
  observer_.half += (ideal.half - observer_.half) * share;
}

void Framing::follow(const State& state, bool in_gesture) {
  if (state.orbit != orbit_ || state.framed != framed_ || world_up(state) != up_)
    return reset(state);
  if (aimed_by_hand_) return;
  const Observer ideal = fitted(observer_, state, whole_);
  const Vec2 shift(Vec4(ideal.centre - observer_.centre, 0) * observer_.axes());
  const Vec2 least = glm::min(-observer_.half, shift - ideal.half);
  const Vec2 greatest = glm::max(observer_.half, shift + ideal.half);
  const Vec2 needed = (greatest - least) / 2.0;
  if (in_gesture) {
    observer_.centre += Vec3(observer_.axes() * Vec4((least + greatest) / 2.0, 0, 0));
    observer_.half = needed;
    return;
  }
  const bool spills = needed.x > 1.02 * observer_.half.x || needed.y > 1.02 * observer_.half.y;
  if (spills || glm::length(ideal.half) < 0.55 * glm::length(observer_.half)) observer_ = ideal;
}

void Framing::pan(const State& state, const Rect& screen, const Vec2& pixels) {
  if (morph_deforms(state)) return;
  aimed_by_hand_ = true;
  observer_.pan(screen, pixels);
}

void Framing::zoom(const State& state, const Rect& screen, const Vec2& pointer, double factor) {
  if (morph_deforms(state)) {
    morph_zoom_ = std::clamp(morph_zoom_ * factor, 0.1, 100.0);
    return;
  }
  aimed_by_hand_ = true;
  observer_.zoom(screen, pointer, factor);
}

Observer Framing::observer(const State& state) const {
  if (!morph_deforms(state)) return observer_;
  // The cube is made along the camera's axes, so the observer leans over to stand it upright.
  const double arrived = state.morph_start == MorphStart::model
                             ? glm::smoothstep(0.5, 0.68, state.morph)
                             : glm::smoothstep(0.0, 0.25, state.morph);
  Observer moved = observer_;
  const Vec3 up = glm::mix(observer_.up, true_up(state.camera), arrived);
  stand(moved, observer_.back, up);

  std::vector<Vec3> points;
  add_corners(points, faces_in_world(state, state.selected, framed_reach(state, state.selected)),
              morphed_from_world(state));
  moved.frame(points);
  moved.centre = glm::mix(observer_.centre, moved.centre, arrived);
  moved.half = glm::mix(observer_.half, moved.half * (1.08 / morph_zoom_), arrived);
  return moved;
}

}  // namespace frustum
