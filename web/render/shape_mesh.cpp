#include "web/render/shape_mesh.hpp"

#include <algorithm>
#include <cmath>

namespace frustum {
namespace {

constexpr double kDepthLimit = 0.999;
// Shapes are cut off a little outside the picture, where the cut cannot show.
constexpr double kSideLimit = 1.1;
// A line comes this far forward, so that one that lies on a surface shows.
constexpr double kLineBias = 5e-4;

void add_fan(std::vector<FlatVertex>& vertices, std::span<const FlatVertex> corners) {
  for (std::size_t i = 2; i < corners.size(); ++i) {
    for (const std::size_t corner : {std::size_t{0}, i - 1, i}) vertices.push_back(corners[corner]);
  }
}

FlatVertex vertex_at(const Vec4& point, Color color) {
  // This place is well inside any edge, as flat.frag reads it.
  return {{point.x, point.y, std::clamp(point.z, -kDepthLimit, kDepthLimit)}, {0, 1}, color};
}

// One strip, whose last pixel on each side the shader fades.
void add_strip(std::vector<FlatVertex>& vertices, const ViewTarget& target, const Vec4& from,
               const Vec4& to, const Shape& style) {
  // In pixels. NDC is 2 across.
  const double across = (to.x - from.x) * target.size.x / 2;
  const double up = (to.y - from.y) * target.size.y / 2;
  const double length = std::sqrt(across * across + up * up);
  if (!(length > 0)) return;
  const double reach = std::max(0.0, style.width * target.pixel_ratio - 1) / 2 + 1;
  // At right angles to the line, `reach` pixels long, and back in NDC.
  const double aside_x = -up / length * reach * 2 / target.size.x;
  const double aside_y = across / length * reach * 2 / target.size.y;
  const auto corner = [&](const Vec4& end, double side) {
    FlatVertex vertex =
        vertex_at({end.x + side * aside_x, end.y + side * aside_y, end.z, 1}, style.color);
    vertex.position.z -= kLineBias;
    vertex.place = {side * reach, reach};
    return vertex;
  };
  add_fan(vertices, std::array{corner(from, -1), corner(to, -1), corner(to, 1), corner(from, 1)});
}

bool needs_no_cutting(const Vec4& point) {
  return std::abs(point.x) <= kSideLimit && std::abs(point.y) <= kSideLimit &&
         std::abs(point.z) <= kDepthLimit;
}

// `points` are in NDC. Of the style, only the colour and the width count.
void add_shape(std::vector<FlatVertex>& vertices, const ViewTarget& target,
               std::span<const Vec4> points, const Shape& style) {
  const auto add_whole = [&](std::span<const Vec4> part) {
    if (style.width > 0) {
      if (part.size() == 2) add_strip(vertices, target, part[0], part[1], style);
      return;
    }
    for (std::size_t i = 2; i < part.size(); ++i) {
      for (const std::size_t corner : {std::size_t{0}, i - 1, i})
        vertices.push_back(vertex_at(part[corner], style.color));
    }
  };
  if (std::all_of(points.begin(), points.end(), needs_no_cutting)) return add_whole(points);

  const Polygon visible =
      clipped({points.begin(), points.end()},
              sides_of({-kSideLimit, -kSideLimit, 2 * kSideLimit, 2 * kSideLimit}));
  if (visible.empty()) return;
  // What lies before or beyond the range of depth is pressed flat against its ends, not lost.
  const Vec4 past_front(0, 0, 1, kDepthLimit), before_back(0, 0, -1, kDepthLimit);
  add_whole(clipped(visible, std::array{past_front, before_back}));
  add_whole(clipped(visible, std::array{-past_front}));
  add_whole(clipped(visible, std::array{-before_back}));
}

}  // namespace

void add_triangles(std::vector<FlatVertex>& vertices, const WorldView& view, const Shape& shape) {
  add_shape(vertices, view.target, transformed(view.clip_from_world, shape.points), shape);
}

void add_picture_triangles(std::vector<FlatVertex>& vertices, const WorldView& view) {
  if (!view.near_picture) return;
  const NearPicture& picture = *view.near_picture;
  std::vector<FlatVertex> corners;
  for (std::size_t i = 0; i < picture.corners.size(); ++i) {
    const Vec4 corner = view.clip_from_world * picture.corners[i];
    // Zoomed in this far, floats would tear it.
    if (!(glm::length(Vec2(corner)) < 1e4)) return;
    corners.push_back(vertex_at(corner, faded(rgb(0xFFFFFF), 0.94)));
    corners.back().place = picture.places[i];
  }
  add_fan(vertices, corners);
}

void add_camera_triangles(std::vector<FlatVertex>& vertices, const WorldView& view, bool thinned) {
  if (view.camera_length <= 0 || view.morphed_from_world) return;
  const SceneData& scene = *view.scene.data;
  const bool bases_only = thinned && scene.cameras.size() > kMostDraftCameras;
  const Shape style{.color = view.camera_color, .width = 1};
  for (const CameraOutline& camera : scene.cameras) {
    const Vec4 eye = view.clip_from_world * Vec4(camera.eye, 1);
    std::array<Vec4, 4> base;
    for (int i = 0; i < 4; ++i)
      base[i] = view.clip_from_world * Vec4(camera.eye + camera.corners[i] * view.camera_length, 1);
    for (int i = 0; i < 4; ++i) {
      add_shape(vertices, view.target, std::array{base[i], base[(i + 1) % 4]}, style);
      if (!bases_only) add_shape(vertices, view.target, std::array{eye, base[i]}, style);
    }
  }
}

}  // namespace frustum
