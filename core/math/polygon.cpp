#include "core/math/polygon.hpp"

#include <cmath>

namespace frustum {
namespace {

// Measured from the end nearer the plane, since the other may be 1e12 away.
Vec4 crossing(const Vec4& a, const Vec4& b, double above_a, double above_b) {
  if (std::abs(above_a) > std::abs(above_b)) return crossing(b, a, above_b, above_a);
  return a + (b - a) * (above_a / (above_a - above_b));
}

}  // namespace

// Sutherland and Hodgman's algorithm.
Polygon clipped(Polygon polygon, std::span<const Vec4> half_spaces) {
  const bool is_segment = polygon.size() == 2;
  Polygon kept;
  for (const Vec4& half_space : half_spaces) {
    kept.clear();
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Vec4& here = polygon[i];
      const Vec4& next = polygon[(i + 1) % polygon.size()];
      const double above_here = glm::dot(half_space, here);
      const double above_next = glm::dot(half_space, next);
      if (above_here >= 0) kept.push_back(here);
      if ((above_here >= 0) != (above_next >= 0) && !(is_segment && i == 1)) {
        kept.push_back(crossing(here, next, above_here, above_next));
      }
    }
    polygon.swap(kept);
  }
  return polygon;
}

Polygon transformed(const Mat4& matrix, Polygon polygon) {
  for (Vec4& point : polygon) point = matrix * point;
  return polygon;
}

std::array<Vec4, 4> sides_of(const Rect& rect) {
  return {Vec4(1, 0, 0, -rect.x), Vec4(-1, 0, 0, rect.right()), Vec4(0, 1, 0, -rect.y),
          Vec4(0, -1, 0, rect.bottom())};
}

}  // namespace frustum
