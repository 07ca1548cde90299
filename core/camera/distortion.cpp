#include "core/camera/distortion.hpp"

#include <algorithm>
#include <cmath>

#include "core/camera/model.hpp"
#include "core/math/angles.hpp"

namespace frustum {
namespace {

// A sensor that leans by τx and τy sees the ray in its own, turned axes. The second step divides by
// the ray's depth there, and puts the optical axis back at the origin.
Vec2 on_tilted_sensor(const Vec2& point, double tau_x, double tau_y) {
  const Mat4 tilt = rotation_about(1, -to_degrees(tau_y)) * rotation_about(0, -to_degrees(tau_x));
  const Vec4 ray = tilt * Vec4(point, 1, 0);
  const Vec4 axis = tilt[2];
  return Vec2(ray) * (axis.z / ray.z) - Vec2(axis);
}

}  // namespace

Vec2 distorted(const Distortion& distortion, const Vec2& ideal) {
  const auto [k1, k2, p1, p2, k3, k4, k5, k6, s1, s2, s3, s4, tau_x, tau_y] = distortion;
  const double x = ideal.x;
  const double y = ideal.y;
  const double r2 = x * x + y * y;
  // A round lens can only move a point along its radius, by an even function of that radius.
  const double radial =
      (1 + r2 * (k1 + r2 * (k2 + r2 * k3))) / (1 + r2 * (k4 + r2 * (k5 + r2 * k6)));
  // Lens elements that are off centre, or slightly wedge-shaped, add the other two terms.
  const Vec2 tangential(2 * p1 * x * y + p2 * (r2 + 2 * x * x),
                        2 * p2 * x * y + p1 * (r2 + 2 * y * y));
  const Vec2 prism(r2 * (s1 + r2 * s2), r2 * (s3 + r2 * s4));
  const Vec2 bent = ideal * radial + tangential + prism;
  return tau_x == 0 && tau_y == 0 ? bent : on_tilted_sensor(bent, tau_x, tau_y);
}

double greatest_distortion(const Distortion& distortion, const Intrinsics& k, const Vec2& size) {
  // The worst place is usually a corner, but coefficients of opposite signs can put it on a ring
  // inside. The function is smooth, so a grid finds its top to a small part of a percent.
  constexpr int kSteps = 32;
  const Vec2 focal(k.fx, k.fy);
  double greatest = 0;
  for (int row = 0; row <= kSteps; ++row) {
    for (int column = 0; column <= kSteps; ++column) {
      const Vec2 ideal = (size * Vec2(column, row) / double{kSteps} - Vec2(k.cx, k.cy)) / focal;
      greatest = std::max(greatest, glm::length((distorted(distortion, ideal) - ideal) * focal));
    }
  }
  return greatest;
}

double greatest_skew(double skew, const Intrinsics& k, const Vec2& size) {
  // Skew adds s · y/d to u, and y/d is greatest on the row farthest from the principal point.
  return std::abs(skew) * std::max(std::abs(k.cy), std::abs(size.y - k.cy)) / k.fy;
}

}  // namespace frustum
