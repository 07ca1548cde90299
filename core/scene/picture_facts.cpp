#include "core/scene/picture_facts.hpp"

#include <cmath>

#include "core/math/polygon.hpp"

namespace frustum {

bool is_a_speck(std::span<const Bounds> objects, const Pipeline& pipeline) {
  Vec2 least(kInfinity), greatest(-kInfinity);
  for (const Bounds& object : objects) {
    for (int i = 0; i < 8; ++i) {
      const Trace corner = trace(pipeline, Vec4(object.corner(i), 1));
      if (!(corner.clip.w > 0)) continue;
      for (int axis = 0; axis < 2; ++axis) {
        least[axis] = std::min(least[axis], corner.ndc[axis]);
        greatest[axis] = std::max(greatest[axis], corner.ndc[axis]);
      }
    }
  }
  // NDC is 2 across.
  const Vec2 span = (greatest - least) / 2.0;
  return span.x >= 0 && span.x < 0.1 && span.y < 0.1;
}

bool floor_shows_perspective(const Scene& scene, const Pipeline& pipeline) {
  Polygon floor;
  for (const Vec2& corner : {Vec2(0, 0), Vec2(1, 0), Vec2(1, 1), Vec2(0, 1)})
    floor.emplace_back(scene.floor.at(corner).x, kFloorHeight, scene.floor.at(corner).y, 1);
  const Polygon kept = clipped(transformed(pipeline.clip_from_world(), floor),
                               clip_inequalities(pipeline.convention.depth));
  for (const Vec4& corner : kept) {
    if (std::abs(corner.w - kept.front().w) > 0.02 * std::abs(corner.w)) return true;
  }
  return false;
}

}  // namespace frustum
