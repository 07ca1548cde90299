// Where the camera stands, and the view matrix: the one that moves the world so that the eye is at
// the origin, looking along z. The world is always right-handed.
#pragma once

#include "core/projection/convention.hpp"

namespace frustum {

// The arguments of gluLookAt.
struct Camera {
  Vec3 eye{0, 0, 1};
  Vec3 target{0, 0, 0};
  Vec3 up{0, 1, 0};

  double distance() const { return glm::length(target - eye); }
  Vec3 forward() const { return glm::normalize(target - eye); }
  Vec3 right() const { return glm::normalize(glm::cross(forward(), up)); }

  bool operator==(const Camera&) const = default;
};

// eye_from_world. With the default axes, this is gluLookAt.
Mat4 look_at(const Camera& camera, Axes axes = Axes::rh);

// world_from_eye, in closed form.
Mat4 inverse_look_at(const Camera& camera, Axes axes = Axes::rh);

}  // namespace frustum
