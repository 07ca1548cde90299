#pragma once

#include <cmath>
#include <numbers>

namespace frustum {

constexpr double to_radians(double degrees) { return degrees * (std::numbers::pi / 180); }
constexpr double to_degrees(double radians) { return radians * (180 / std::numbers::pi); }

// tan(angle / 2). A right angle gives exactly 1, where std::tan gives 0.9999999999999999.
inline double tan_half(double degrees) {
  return degrees == 90 ? 1 : std::tan(to_radians(degrees) / 2);
}

// The angle that an object of this size fills, seen face on from this distance.
inline double subtended_degrees(double size, double distance) {
  return to_degrees(2 * std::atan(size / (2 * distance)));
}

}  // namespace frustum
