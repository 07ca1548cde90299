#include "core/scene/shadows.hpp"

#include <cmath>

#include <glm/common.hpp>

#include "core/scene/scene_data.hpp"

namespace frustum {
namespace {

constexpr int kTexelsPerUnit = 10;
// Nothing higher than this casts a shadow worth painting.
constexpr double kHighestCaster = 100;

// A box that casts a shadow, and that a matrix may have moved, turned and stretched.
struct Caster {
  Bounds box;
  Mat4 world_from_box{1};
  // Empty if it has not been moved.
  std::optional<Mat4> box_from_world;

  Bounds bounds() const {
    Bounds all{Vec3(kInfinity), Vec3(-kInfinity)};
    for (int i = 0; i < 8; ++i) {
      const Vec3 corner = transform_point(world_from_box, box.corner(i));
      all = {glm::min(all.least, corner), glm::max(all.greatest, corner)};
    }
    return all;
  }

  // From a point at a height that the box reaches.
  double distance_to(double x, double y, double z) const {
    if (box_from_world) {
      const Vec3 point(x, y, z);
      const Vec3 nearest =
          glm::clamp(transform_point(*box_from_world, point), box.least, box.greatest);
      return glm::length(point - transform_point(world_from_box, nearest));
    }
    const double across = x - std::clamp(x, box.least.x, box.greatest.x);
    const double along = z - std::clamp(z, box.least.z, box.greatest.z);
    return std::sqrt(across * across + along * along);
  }
};

// The shadow of the caster's level slice at one height. Higher slices fall further, and softer.
void paint_slice(ShadowMap& map, const Rect& floor, const Caster& caster, const Bounds& bounds,
                 double height) {
  const double rise = height - kFloorHeight;
  const double blur = 0.25 + 0.15 * rise;
  // Where the light that falls on the map's corner crosses this height.
  const Vec3 origin = Vec3(floor.x, kFloorHeight, floor.y) + kLight * (rise / kLight.y);
  const Vec3 from = bounds.least - origin - blur, to = bounds.greatest - origin + blur;
  const auto texel = [](double at, int count) {
    return static_cast<int>(std::clamp<double>(at * kTexelsPerUnit, 0, count - 1));
  };
  for (int y = texel(from.z, map.height); y <= texel(to.z, map.height); ++y) {
    for (int x = texel(from.x, map.width); x <= texel(to.x, map.width); ++x) {
      const double distance = caster.distance_to(origin.x + (x + 0.5) / kTexelsPerUnit, height,
                                                 origin.z + (y + 0.5) / kTexelsPerUnit);
      const double cover = std::max(0.0, 1 - distance / blur);
      std::uint8_t& darkness = map.darkness[y * map.width + x];
      const double shade = std::round(255 * cover * cover / (1 + 0.6 * rise));
      darkness = std::max(darkness, static_cast<std::uint8_t>(shade));
    }
  }
}

// The matrix moves the first box.
ShadowMap paint_all(const Rect& floor, std::span<const Bounds> boxes,
                    const Mat4& world_from_model) {
  ShadowMap map{static_cast<int>(floor.width) * kTexelsPerUnit,
                static_cast<int>(floor.height) * kTexelsPerUnit};
  map.darkness.resize(map.width * map.height);
  constexpr int kSlices = 8;
  for (const Bounds& box : boxes) {
    Caster caster{box};
    if (&box == boxes.data() && world_from_model != Mat4(1)) {
      caster = {box, world_from_model, invert(world_from_model)};
      // Pressed flat, it casts none.
      if (!caster.box_from_world) continue;
    }
    const Bounds bounds = caster.bounds();
    const double bottom = std::max(bounds.least.y, kFloorHeight);
    const double top = std::min(bounds.greatest.y, kHighestCaster);
    for (int i = 0; i <= kSlices && bottom <= top && !map.darkness.empty(); ++i)
      paint_slice(map, floor, caster, bounds, bottom + (top - bottom) * i / kSlices);
  }
  return map;
}

}  // namespace

ShadowMap paint_shadows(const Scene& scene) {
  return paint_all(scene.floor, scene.objects, Mat4(1));
}

ShadowMap paint_shadows(const PlacedScene& scene) {
  return paint_all(scene.data->floor_area, scene.data->shadow_casters, scene.world_from_model);
}

}  // namespace frustum
