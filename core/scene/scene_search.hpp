// Finds the triangles and points of a scene that may lie in a part of clip space, without looking
// at most of those that do not.
#pragma once

#include <functional>

#include "core/math/polygon.hpp"
#include "core/scene/scene_data.hpp"

namespace frustum {

// Some triangles, or some points, that share a matrix.
struct ScenePart {
  std::span<const Vertex> vertices;
  // If there are none, the vertices are taken three at a time.
  std::span<const std::uint32_t> indices;
  std::span<const ColoredPoint> points;
  // If there are none, nothing is passed over.
  std::span<const Bounds> blocks;
  Mat4 world_from_stored{1};
};

// In the order of drawing.
std::vector<ScenePart> parts_of(const Scene& scene);
std::vector<ScenePart> parts_of(const PlacedScene& scene);

// Is given a triangle's corners, or one point, in the world. Returns true to end the search.
using Visitor = std::function<bool(const Polygon& world)>;

// Visits all but what lies wholly outside one of `tests`, which are half-spaces of clip space.
// Returns whether the visitor ended it.
bool search(std::span<const ScenePart> parts, const Mat4& clip_from_world,
            std::span<const Vec4> tests, const Visitor& visit);

}  // namespace frustum
