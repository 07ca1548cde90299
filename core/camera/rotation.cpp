#include "core/camera/rotation.hpp"

#include <cassert>
#include <cmath>

#include <glm/gtc/quaternion.hpp>

namespace frustum {

Mat4 rotation_from_quaternion(const Quaternion& quaternion) {
  assert(glm::length(quaternion) > 0);
  const Quaternion unit = glm::normalize(quaternion);
  return glm::mat4_cast(glm::dquat(unit.w, unit.x, unit.y, unit.z));
}

Quaternion quaternion_of(const Mat4& rotation) {
  const glm::dquat q = glm::quat_cast(rotation);
  // Adding 0 turns −0 into 0.
  return Quaternion(q.x, q.y, q.z, q.w) * (q.w < 0 ? -1.0 : 1.0) + 0.0;
}

Mat4 rotation_from_vector(const Vec3& rvec) {
  const double angle = glm::length(rvec);
  if (angle == 0) return Mat4(1);
  return rotation_from_quaternion({rvec * (std::sin(angle / 2) / angle), std::cos(angle / 2)});
}

Vec3 rotation_vector_of(const Mat4& rotation) {
  const Quaternion q = quaternion_of(rotation);
  const double sine = glm::length(Vec3(q));
  // atan2 keeps its precision at every angle, where acos(w) loses half its digits near zero.
  return sine == 0 ? Vec3(0) : Vec3(q) * (2 * std::atan2(sine, q.w) / sine);
}

}  // namespace frustum
