#include "core/scene/visibility.hpp"

#include <cmath>

#include "core/math/polygon.hpp"

namespace frustum {
namespace {

Polygon triangle_at(const Scene& scene, std::size_t first) {
  Polygon corners;
  for (std::size_t i = first; i < first + 3; ++i)
    corners.emplace_back(scene.vertices[i].position, 1);
  return corners;
}

// Whether a triangle in clip space has any area on the screen.
bool has_area(const Polygon& clip) {
  const auto flat = [&](int i) { return Vec3(clip[i].x, clip[i].y, clip[i].w); };
  const Vec3 terms = glm::cross(flat(0), flat(1)) * flat(2);
  const double size = std::abs(terms.x) + std::abs(terms.y) + std::abs(terms.z);
  return std::abs(terms.x + terms.y + terms.z) > 1e-12 * size;
}

bool shows_something(const Scene& scene, const Mat4& clip_from_world, std::span<const Vec4> tests) {
  for (std::size_t i = 0; i < scene.vertices.size(); i += 3) {
    const Polygon clip = transformed(clip_from_world, triangle_at(scene, i));
    if (has_area(clip) && clipped(clip, tests).size() >= 3) return true;
  }
  return false;
}

}  // namespace

std::optional<Vec3> pick(const Scene& scene, const Mat4& clip_from_world,
                         const Convention& convention, const Vec2& ndc) {
  std::optional<Vec3> nearest;
  double least_depth = kInfinity;
  for (std::size_t i = 0; i < scene.vertices.size(); i += 3) {
    const Polygon world = triangle_at(scene, i);
    const Polygon clip = transformed(clip_from_world, world);
    // The weights of the corners must make both x − ndc.x·w and y − ndc.y·w vanish.
    Vec3 off_x, off_y;
    for (int k = 0; k < 3; ++k) {
      off_x[k] = clip[k].x - ndc.x * clip[k].w;
      off_y[k] = clip[k].y - ndc.y * clip[k].w;
    }
    Vec3 weights = glm::cross(off_x, off_y);
    weights /= weights.x + weights.y + weights.z;
    if (!(weights.x >= 0 && weights.y >= 0 && weights.z >= 0)) continue;

    const Vec4 point = world[0] * weights.x + world[1] * weights.y + world[2] * weights.z;
    const Vec4 image = transform(clip_from_world, point);
    const double z = image.z / image.w;
    const double depth = convention.reversed ? -z : z;
    if (image.w > 0 && z >= least_ndc_depth(convention.depth) && z <= 1 && depth <= least_depth) {
      least_depth = depth;
      nearest = Vec3(point);
    }
  }
  return nearest;
}

std::string_view why_empty(const Scene& scene, const Pipeline& pipeline) {
  const Mat4 matrix = pipeline.clip_from_world();
  const std::array<Vec4, 6> tests = clip_inequalities(pipeline.convention.depth);
  const std::span<const Vec4> all(tests);
  if (shows_something(scene, matrix, all)) return "";
  if (row_of(matrix, 3) == Vec4(0)) {
    return "The last row is zero, so w = 0 for every point, and there is nothing to divide by.";
  }
  if (!shows_something(scene, matrix, {})) {
    return "The matrix presses the whole scene onto a line or a point, which covers no pixel.";
  }
  if (shows_something(scene, multiply(diagonal(Vec4(-1)), matrix), all)) {
    return "The scene has negative w, so −w ≤ x ≤ w can never hold. Check the sign of the last "
           "row, or of the whole matrix.";
  }
  if (shows_something(scene, matrix, all.first(4))) {
    const bool below_range = !shows_something(scene, matrix, all.first(5));
    return below_range != pipeline.convention.reversed
               ? "All that the camera faces is clipped by the near plane."
               : "All that the camera faces is clipped by the far plane, or is outside the depth "
                 "range.";
  }
  if (!shows_something(scene, matrix, std::array{Vec4(0, 0, 0, 1)})) {
    return "The whole scene is behind the eye, where w is negative.";
  }
  return "The scene lies outside the four side planes: the camera looks past it.";
}

}  // namespace frustum
