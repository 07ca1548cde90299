#include "core/projection/camera.hpp"

namespace frustum {

// A matrix's columns are where it sends the three axes and the origin. So the matrix that leaves
// eye space has the camera's own axes and position as its columns, in world coordinates.
Mat4 inverse_look_at(const Camera& camera, Axes axes) {
  const Vec3 forward = camera.forward();
  const Vec3 right = camera.right();
  // `camera.up` is only a hint, and may lean. This up is square to the other two.
  const Vec3 up = glm::cross(right, forward);
  // With x right and y up, a right-handed z points backward.
  const Mat4 world_from_right_handed_eye{Vec4(right, 0), Vec4(up, 0), Vec4(-forward, 0),
                                         Vec4(camera.eye, 1)};
  return world_from_right_handed_eye * axes_flip(axes);
}

// The axes have length 1 and are square to one another, so no general inverse is needed. A point's
// coordinate along an axis is axis · (point − eye) = axis · point − axis · eye, and that is a row.
Mat4 look_at(const Camera& camera, Axes axes) {
  const Mat4 world_from_eye = inverse_look_at(camera, axes);
  Mat4 eye_from_world(1);
  for (int row = 0; row < 3; ++row) {
    const Vec3 axis(world_from_eye[row]);
    for (int column = 0; column < 3; ++column) eye_from_world[column][row] = axis[column];
    // Subtracting from zero, where a minus sign would do, keeps −0 out of the matrix.
    eye_from_world[3][row] = 0.0 - glm::dot(axis, camera.eye);
  }
  return eye_from_world;
}

}  // namespace frustum
