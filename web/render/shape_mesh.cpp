#include "web/render/shape_mesh.hpp"

#include <algorithm>

namespace frustum {
namespace {

constexpr double kDepthLimit = 0.999;

void add_fan(std::vector<FlatVertex>& vertices, std::span<const FlatVertex> corners) {
  for (std::size_t i = 2; i < corners.size(); ++i) {
    for (const std::size_t corner : {std::size_t{0}, i - 1, i}) vertices.push_back(corners[corner]);
  }
}

FlatVertex vertex_at(const Vec4& point, const Vec2& shift, Color color, double bias = 0) {
  // This place is well inside any edge, as flat.frag reads it.
  return {Vec3(Vec2(point) + shift, std::clamp(point.z, -kDepthLimit, kDepthLimit) - bias),
          {0, 1},
          color};
}

// One strip, whose last pixel on each side the shader fades.
void add_stroke(std::vector<FlatVertex>& vertices, const WorldView& picture, const Polygon& ends,
                const Shape& shape) {
  const Vec2 pixel = 2.0 / picture.target.size;
  const Vec2 along = Vec2(ends[1] - ends[0]) / pixel;
  if (!(glm::length(along) > 0)) return;
  const double reach = std::max(0.0, shape.width * picture.target.pixel_ratio - 1) / 2 + 1;
  const Vec2 aside = glm::normalize(Vec2(-along.y, along.x)) * pixel * reach;
  const auto corner = [&](int end, double side) {
    // A little forward, so that a line that lies on a surface shows.
    FlatVertex vertex = vertex_at(ends[end], aside * side, shape.color, 5e-4);
    vertex.place = Vec2(side * reach, reach);
    return vertex;
  };
  add_fan(vertices, std::array{corner(0, -1), corner(1, -1), corner(1, 1), corner(0, 1)});
}

}  // namespace

void add_triangles(std::vector<FlatVertex>& vertices, const WorldView& picture,
                   const Shape& shape) {
  const Polygon visible =
      clipped(transformed(picture.clip_from_world, shape.points), sides_of({-1.1, -1.1, 2.2, 2.2}));
  // What lies before or beyond the range of depth is pressed flat against its ends, not lost.
  const Vec4 past_front(0, 0, 1, kDepthLimit), before_back(0, 0, -1, kDepthLimit);
  for (const std::array<Vec4, 2>& slab :
       {std::array{past_front, before_back}, std::array{-past_front, before_back},
        std::array{past_front, -before_back}}) {
    const Polygon part = clipped(visible, slab);
    if (shape.width > 0) {
      if (part.size() == 2) add_stroke(vertices, picture, part, shape);
      continue;
    }
    std::vector<FlatVertex> corners;
    for (const Vec4& point : part) corners.push_back(vertex_at(point, Vec2(0), shape.color));
    add_fan(vertices, corners);
  }
}

void add_picture_triangles(std::vector<FlatVertex>& vertices, const WorldView& picture) {
  if (!picture.near_picture) return;
  std::vector<FlatVertex> corners;
  for (std::size_t i = 0; i < picture.near_picture->corners.size(); ++i) {
    const Vec4 corner = transform(picture.clip_from_world, picture.near_picture->corners[i]);
    // Zoomed in this far, floats would tear it.
    if (!(glm::length(Vec2(corner)) < 1e4)) return;
    corners.push_back(vertex_at(corner, Vec2(0), faded(rgb(0xFFFFFF), 0.94)));
    corners.back().place = picture.near_picture->places[i];
  }
  add_fan(vertices, corners);
}

}  // namespace frustum
