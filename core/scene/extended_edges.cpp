#include "core/scene/extended_edges.hpp"

#include "core/projection/vanishing.hpp"

namespace frustum {

std::optional<ExtendedEdge> extended_edge(const Pipeline& pipeline, const Vec3& start,
                                          const Vec3& end) {
  const Mat4 clip_from_world = pipeline.clip_from_world();
  // In clip space the line's point at infinity is an ordinary point: the image of (d, 0).
  const Vec4 along = clip_from_world * Vec4(end - start, 0);
  // It is seen at the end that recedes, where w grows.
  const Vec4 from = clip_from_world * Vec4(along.w < 0 ? end : start, 1);
  const Vec4 receding = along.w < 0 ? -along : along;
  const bool converges = vanishing_point(pipeline, end - start).has_value();
  constexpr double kReach = 100;
  const Polygon line =
      converges ? Polygon{from, receding} : Polygon{from - along * kReach, from + along * kReach};
  // Clipping before the divide also drops the part with w < 0.
  const Polygon seen = clipped(line, sides_of({-kReach, -kReach, 2 * kReach, 2 * kReach}));
  if (seen.size() != 2) return std::nullopt;
  return ExtendedEdge{{Vec2(seen[0]) / seen[0].w, Vec2(seen[1]) / seen[1].w}, converges};
}

}  // namespace frustum
