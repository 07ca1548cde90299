#include "core/scene/shadows.hpp"

#include <cmath>

namespace frustum {
namespace {

constexpr int kTexelsPerUnit = 10;

// The shadow of the object's level slice at one height. Higher slices fall further, and softer.
void paint_slice(ShadowMap& map, const Rect& floor, const Bounds& object, double height) {
  const double rise = height - kFloorHeight;
  const double blur = 0.25 + 0.15 * rise;
  const Vec3 corner = object.least - kLight * (rise / kLight.y);
  const Vec3 size = object.greatest - object.least;
  const Rect slice{corner.x - floor.x, corner.z - floor.y, size.x, size.z};
  const Rect reach = slice.inset(-blur, -blur);
  const auto texel = [](double at, int count) {
    return std::clamp(static_cast<int>(at * kTexelsPerUnit), 0, count - 1);
  };
  for (int y = texel(reach.y, map.height); y <= texel(reach.bottom(), map.height); ++y) {
    for (int x = texel(reach.x, map.width); x <= texel(reach.right(), map.width); ++x) {
      const Vec2 at = (Vec2(x, y) + 0.5) / double{kTexelsPerUnit};
      const double cover = std::max(0.0, 1 - glm::length(at - slice.nearest_to(at)) / blur);
      std::uint8_t& darkness = map.darkness[y * map.width + x];
      darkness =
          std::max(darkness, static_cast<std::uint8_t>(255 * cover * cover / (1 + 0.6 * rise)));
    }
  }
}

}  // namespace

ShadowMap paint_shadows(const Scene& scene) {
  ShadowMap map{static_cast<int>(scene.floor.width) * kTexelsPerUnit,
                static_cast<int>(scene.floor.height) * kTexelsPerUnit};
  map.darkness.resize(map.width * map.height);
  constexpr int kSlices = 8;
  for (const Bounds& object : scene.objects) {
    for (int i = 0; i <= kSlices; ++i) {
      paint_slice(map, scene.floor, object,
                  object.least.y + (object.greatest.y - object.least.y) * i / kSlices);
    }
  }
  return map;
}

}  // namespace frustum
