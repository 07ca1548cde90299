#include "core/projection/vanishing.hpp"

#include <cmath>

namespace frustum {
namespace {

// Further than this, in half-widths of the picture, is infinity with rounding on it.
constexpr double kFurthest = 1e9;

// x, y and w: a point of the picture's plane in homogeneous coordinates.
Vec3 image_of(const Pipeline& pipeline, const Vec3& direction) {
  const Vec4 clip = pipeline.clip_from_world() * Vec4(direction, 0);
  return {clip.x, clip.y, clip.w};
}

}  // namespace

std::optional<Vec2> vanishing_point(const Pipeline& pipeline, const Vec3& direction) {
  // Far along a line p + s·d, the p no longer counts: (p/s + d, 1/s) tends to (d, 0). So all lines
  // along d end at the image of (d, 0), unless that has w = 0 and is at infinity in the picture
  // too.
  const Vec3 image = image_of(pipeline, direction);
  if (std::abs(image.z) * kFurthest <= glm::length(Vec2(image))) return std::nullopt;
  return Vec2(image) / image.z;
}

int vanishing_count(const Pipeline& pipeline) {
  int count = 0;
  for (int axis = 0; axis < 3; ++axis) count += vanishing_point(pipeline, Mat4(1)[axis]) ? 1 : 0;
  return count;
}

std::optional<Vec3> horizon(const Pipeline& pipeline) {
  // Level directions are mixtures of x and z, so they vanish on the line through those two points.
  // The line through two homogeneous points is their cross product.
  const Vec3 line = glm::cross(image_of(pipeline, {1, 0, 0}), image_of(pipeline, {0, 0, 1}));
  const double length = glm::length(Vec2(line));
  if (length * kFurthest <= std::abs(line.z)) return std::nullopt;
  return line / length;
}

}  // namespace frustum
