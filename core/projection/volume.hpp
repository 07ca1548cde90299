// The six planes that bound what a camera keeps.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/math/types.hpp"

namespace frustum {

enum class Kind : std::uint8_t { perspective, orthographic };
inline constexpr std::array kKinds = {Kind::perspective, Kind::orthographic};
inline constexpr std::array<std::string_view, 2> kKindNames = {"perspective", "orthographic"};
inline constexpr std::array<std::string_view, 2> kKindTitles = {"Perspective", "Orthographic"};

// Opposite planes are neighbours, the lesser first. No identifier is plain `near` or `far`, since
// windows.h defines those as macros.
enum class Plane : std::uint8_t { left, right, bottom, top, z_near, z_far };
inline constexpr std::array kPlanes = {Plane::left, Plane::right,  Plane::bottom,
                                       Plane::top,  Plane::z_near, Plane::z_far};
inline constexpr std::array<std::string_view, 6> kPlaneNames = {"left", "right", "bottom",
                                                                "top",  "near",  "far"};

// An enumerator's place in its table of names.
template <typename Enum>
constexpr int index_of(Enum value) {
  return static_cast<int>(value);
}

constexpr int axis_of(Plane plane) { return index_of(plane) / 2; }
constexpr bool is_upper(Plane plane) { return index_of(plane) % 2 == 1; }
constexpr Plane opposite(Plane plane) { return kPlanes[index_of(plane) ^ 1]; }

// The arguments of glFrustum and glOrtho. A frustum's first four lie on its near plane. z_near and
// z_far are distances in front of the eye, and a frustum's z_far may be infinite.
struct Volume {
  double left = -1;
  double right = 1;
  double bottom = -1;
  double top = 1;
  double z_near = 1;
  double z_far = 10;

  double& operator[](Plane plane);
  double operator[](Plane plane) const;

  double width() const { return right - left; }
  double height() const { return top - bottom; }
  double aspect() const { return width() / height(); }
  bool is_symmetric() const { return left == -right && bottom == -top; }

  bool operator==(const Volume&) const = default;
};

// The first two arguments of gluPerspective: the whole vertical angle, and width over height.
struct Lens {
  double fovy_degrees = 45;
  double aspect = 1;

  bool operator==(const Lens&) const = default;
};

Volume frustum_from_lens(const Lens& lens, double z_near, double z_far);

// The lens whose window is the size of this frustum's.
Lens lens_of(const Volume& frustum);

// The same frustum, with its near plane slid to this distance.
Volume with_near_at(const Volume& frustum, double distance);

// A point of the volume's cross-section at a distance, in right-handed eye space. `across` runs
// from (0, 0) at left and bottom to (1, 1) at right and top.
Vec3 point_in(Kind kind, const Volume& volume, const Vec2& across, double distance);

// Bit 0 of the index chooses right, bit 1 top, and bit 2 far.
Vec3 corner(Kind kind, const Volume& volume, int index);

}  // namespace frustum
