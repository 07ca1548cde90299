#include "core/scene/model_handles.hpp"

#include <cmath>

#include <glm/common.hpp>

#include "core/math/angles.hpp"
#include "core/math/rounding.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/scene/placement.hpp"

namespace frustum {
namespace {

// From the subject to a handle, in pixels.
constexpr double kHandleReach = 58;
// A larger scale would carry its handle out of sight.
constexpr double kGreatestShownScale = 2.5;

// The point of model space that the handles stand round: its origin, which M turns and scales
// about. A file's origin may be miles from its mesh, and then the mesh's middle serves.
Vec3 pivot_in_model(const State& state) {
  const Bounds subject = subject_in_model(state);
  const bool is_far =
      shown_file(state) != nullptr && glm::length(subject.centre()) > size_of(subject);
  return is_far ? subject.centre() : Vec3(0);
}

Vec3 pivot_in_world(const State& state) {
  return transform_point(world_from_model(state.model), pivot_in_model(state));
}

// The axes that a number acts along. A factor acts in the space that the factors to its left then
// carry into the world, so that is their product: none for T, and all three rotations for S.
Mat4 axes_of_handle(const State& state, int axis) {
  constexpr std::array kRotationsUpTo = {2, 1, 3};
  const int count = state.model_handles == ModelPart::translate ? 0
                    : state.model_handles == ModelPart::rotate  ? kRotationsUpTo[axis]
                                                                : 3;
  const std::array<Mat4, 5> factors = factors_of(state.model);
  Mat4 axes(1);
  for (int i = 1; i <= count; ++i) axes = axes * factors[i];
  return axes;
}

// One of those axes on the screen, at the handles' length.
Vec2 arm_of(const WorldFrame& frame, const Mat4& axes, int axis) {
  return Vec2(frame.screen_from_world * axes[axis % 3]) * (kHandleReach * frame.units_per_pixel());
}

// How far round its ring the pointer has carried a handle, in degrees.
double degrees_round(const Vec2& first, const Vec2& second, const Vec2& offset) {
  // The handle starts at `first`, and is at first · cos θ + second · sin θ after a turn by θ.
  const auto across = [](const Vec2& a, const Vec2& b) { return a.x * b.y - a.y * b.x; };
  const double area = across(first, second);
  if (std::abs(area) > 0.15 * kHandleReach * kHandleReach) {
    const Vec2 pointer = first + offset;
    return to_degrees(std::atan2(across(first, pointer) / area, across(pointer, second) / area));
  }
  // Seen edge on, the ring is a line, and the pointer rolls it as a finger would a wheel.
  const Vec2 along = glm::length(second) > 0.2 * kHandleReach ? second : -first;
  return to_degrees(glm::dot(offset, glm::normalize(along)) / kHandleReach);
}

State with_model_number(const State& start, int axis, double value) {
  State next = start;
  numbers_in(next.model, start.model_handles)[axis] = value;
  if (start.model_handles == ModelPart::translate) return next;
  // The pivot stays where it is, which takes a move if it is not the origin.
  const Vec3 drift = pivot_in_world(next) - pivot_in_world(start);
  for (int i = 0; i < 3 && drift != Vec3(0); ++i) {
    next.model.translate[i] =
        round_within(start.model.translate[i] - drift[i], subject_size(start) / 1000);
  }
  return next;
}

}  // namespace

std::string_view key_of(ModelPart part) { return kModelPartNames[index_of(part)]; }

Vec3& numbers_in(Model& model, ModelPart part) {
  return part == ModelPart::translate ? model.translate
         : part == ModelPart::rotate  ? model.rotate
                                      : model.scale;
}

double subject_size(const State& state) { return size_of(subject_in_model(state)); }

std::optional<ModelHandle> model_handle(const State& state, const WorldFrame& frame, int axis) {
  const Vec2 centre = frame.position_of(pivot_in_world(state));
  const Mat4 axes = axes_of_handle(state, axis);
  if (state.model_handles == ModelPart::rotate) {
    // A turn about one axis carries the next toward the one after.
    const Vec2 first = arm_of(frame, axes, axis + 1);
    const Vec2 second = arm_of(frame, axes, axis + 2);
    ModelHandle handle{axis, centre + first};
    for (int step = 0; step <= 48; ++step) {
      const double angle = to_radians(7.5 * step);
      handle.track.push_back(centre + first * std::cos(angle) + second * std::sin(angle));
    }
    return handle;
  }
  const Vec2 arm = arm_of(frame, axes, axis);
  if (glm::length(arm) < 0.15 * kHandleReach) return std::nullopt;
  const double scale =
      std::clamp(state.model.scale[axis], -kGreatestShownScale, kGreatestShownScale);
  const Vec2 end = centre + arm * (state.model_handles == ModelPart::scale ? scale : 1.15);
  return ModelHandle{axis, end, {centre, end}};
}

State with_model_dragged(const State& start, const WorldFrame& frame, int axis, const Vec2& offset,
                         bool snapped) {
  const Mat4 axes = axes_of_handle(start, axis);
  Model model = start.model;
  const double from = numbers_in(model, start.model_handles)[axis];
  if (start.model_handles == ModelPart::rotate) {
    const double turn =
        degrees_round(arm_of(frame, axes, axis + 1), arm_of(frame, axes, axis + 2), offset);
    const double step = snapped ? 15 : 1;
    return with_model_number(start, axis,
                             step * std::round(std::remainder(from + turn, 360) / step) + 0.0);
  }
  // The handle goes to the point of its line that is nearest to the pointer.
  const Vec2 arm = arm_of(frame, axes, axis);
  const double arms = glm::dot(offset, arm) / glm::dot(arm, arm);
  const double per_arm = start.model_handles == ModelPart::translate
                             ? kHandleReach * frame.units_per_pixel()
                             : std::max(1.0, std::abs(from) / kGreatestShownScale);
  const double value = from + arms * per_arm;
  const double per_pixel = per_arm / kHandleReach;
  return with_model_number(start, axis,
                           snapped ? snap(value, 12 * per_pixel) : round_within(value, per_pixel));
}

State with_model_stepped(const State& state, int axis, double steps) {
  const std::array step_sizes = {round_step(subject_size(state) / 20), 5.0, 0.1};
  Model model = state.model;
  const double from = numbers_in(model, state.model_handles)[axis];
  const double step = step_sizes[index_of(state.model_handles)];
  return with_model_number(state, axis, round_within(from + steps * step, step / 1000));
}

}  // namespace frustum
