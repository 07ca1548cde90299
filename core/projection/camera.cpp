#include "core/projection/camera.hpp"

namespace frustum {

// The columns are eye space's axes and origin, written in world coordinates.
Mat4 inverse_look_at(const Camera& camera, Axes axes) {
  const Vec3 forward = camera.forward();
  const Vec3 right = camera.right();
  const Mat4 world_from_right_handed_eye{Vec4(right, 0), Vec4(glm::cross(right, forward), 0),
                                         Vec4(-forward, 0), Vec4(camera.eye, 1)};
  return multiply(world_from_right_handed_eye, axes_flip(axes));
}

// The axes are orthonormal, so each row measures along one of them, starting from the eye.
Mat4 look_at(const Camera& camera, Axes axes) {
  const Mat4 world_from_eye = inverse_look_at(camera, axes);
  Mat4 eye_from_world(1);
  for (int row = 0; row < 3; ++row) {
    const Vec3 axis(world_from_eye[row]);
    for (int column = 0; column < 3; ++column) eye_from_world[column][row] = axis[column];
    eye_from_world[3][row] = 0.0 - glm::dot(axis, camera.eye);
  }
  return eye_from_world;
}

}  // namespace frustum
