#include "core/scene/observer.hpp"

#include <cmath>

#include <glm/common.hpp>

#include "core/math/angles.hpp"

namespace frustum {

Mat4 Observer::axes() const {
  const double around = to_radians(angles.x);
  const double above = to_radians(angles.y);
  const Vec3 level = back * std::cos(around) + glm::cross(up, back) * std::sin(around);
  const Vec3 right = glm::cross(up, level);
  const Vec3 toward = level * std::cos(above) + up * std::sin(above);
  return {Vec4(right, 0), Vec4(glm::cross(toward, right), 0), Vec4(toward, 0), Vec4(0, 0, 0, 1)};
}

double Observer::pixels_per_unit(const Rect& screen) const {
  return std::max(1e-300, std::min(screen.width / half.x, screen.height / half.y) / 2);
}

Mat4 Observer::screen_from_world(const Rect& screen) const {
  const Mat4 directions = axes();
  const double scale = pixels_per_unit(screen);
  const Vec3 scales(scale, -scale, -1);
  const Vec3 origin(screen.centre(), 0);
  Mat4 matrix(1);
  for (int row = 0; row < 3; ++row) {
    const Vec3 measure = Vec3(directions[row]) * scales[row];
    for (int column = 0; column < 3; ++column) matrix[column][row] = measure[column];
    matrix[3][row] = origin[row] - glm::dot(measure, centre);
  }
  return matrix;
}

Vec3 Observer::world_offset(const Rect& screen, const Vec2& pixels) const {
  return Vec3(axes() * Vec4(pixels.x, -pixels.y, 0, 0)) / pixels_per_unit(screen);
}

void Observer::frame(std::span<const Vec3> points) {
  const Mat4 directions = axes();
  Vec3 least(kInfinity), greatest(-kInfinity);
  for (const Vec3& point : points) {
    const Vec3 seen(Vec4(point, 0) * directions);
    least = glm::min(least, seen);
    greatest = glm::max(greatest, seen);
  }
  if (!is_finite(greatest - least)) return;
  centre = transform_point(directions, (least + greatest) / 2.0);
  half = glm::max(Vec2(greatest - least) / 2.0, Vec2(1e-12 * (1 + glm::length(centre))));
}

void Observer::orbit(const Vec2& pixels) {
  constexpr double kDegreesPerPixel = 0.4;
  angles.x -= pixels.x * kDegreesPerPixel;
  angles.y = std::clamp(angles.y + pixels.y * kDegreesPerPixel, -90.0, 90.0);
}

void Observer::pan(const Rect& screen, const Vec2& pixels) {
  centre -= world_offset(screen, pixels);
}

void Observer::zoom(const Rect& screen, const Vec2& pointer, double factor) {
  const double size = std::max(half.x, half.y) / factor;
  if ((size < 1e-10 && factor > 1) || (size > 1e14 && factor < 1)) return;
  centre += world_offset(screen, pointer - screen.centre()) * (1 - 1 / factor);
  half /= factor;
}

}  // namespace frustum
