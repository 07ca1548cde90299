#include "core/projection/volume.hpp"

#include <cassert>

#include "core/math/angles.hpp"

namespace frustum {
namespace {

constexpr std::array kFields = {&Volume::left, &Volume::right,  &Volume::bottom,
                                &Volume::top,  &Volume::z_near, &Volume::z_far};

}  // namespace

double& Volume::operator[](Plane plane) { return this->*kFields[index_of(plane)]; }

double Volume::operator[](Plane plane) const { return this->*kFields[index_of(plane)]; }

Volume frustum_from_lens(const Lens& lens, double z_near, double z_far) {
  // From the side, the axis and the window's upper half make a right triangle: tan(fovy/2) = t/n.
  const double top = z_near * tan_half(lens.fovy_degrees);
  const double right = lens.aspect * top;
  return {-right, right, -top, top, z_near, z_far};
}

Lens lens_of(const Volume& frustum) {
  return {subtended_degrees(frustum.height(), frustum.z_near), frustum.aspect()};
}

Volume with_near_at(const Volume& frustum, double distance) {
  // The sides pass through the eye, so the window grows in proportion to its distance.
  Volume slid = frustum;
  for (const Plane side : {Plane::left, Plane::right, Plane::bottom, Plane::top}) {
    slid[side] = frustum[side] * distance / frustum.z_near;
  }
  slid.z_near = distance;
  return slid;
}

Vec3 point_in(Kind kind, const Volume& volume, const Vec2& across, double distance) {
  // A box has the same cross-section everywhere.
  const Volume section = kind == Kind::perspective ? with_near_at(volume, distance) : volume;
  return {section.left * (1 - across.x) + section.right * across.x,
          section.bottom * (1 - across.y) + section.top * across.y, -distance};
}

Vec3 corner(Kind kind, const Volume& volume, int index) {
  assert(index >= 0 && index < 8);
  const double distance = (index & 4) != 0 ? volume.z_far : volume.z_near;
  return point_in(kind, volume, Vec2(index & 1, (index >> 1) & 1), distance);
}

}  // namespace frustum
