#include "core/scene/scene_search.hpp"

#include <algorithm>

namespace frustum {
namespace {

bool is_outside(const Vec4& plane, const glm::vec3& point) {
  return plane.x * point.x + plane.y * point.y + plane.z * point.z + plane.w < 0;
}

// If even the corner that is furthest along the plane's normal is outside, the whole box is.
bool is_outside(const Vec4& plane, const Bounds& box) {
  const Vec3 corner =
      box.corner((plane.x > 0 ? 1 : 0) | (plane.y > 0 ? 2 : 0) | (plane.z > 0 ? 4 : 0));
  return is_outside(plane, glm::vec3(corner));
}

bool search_part(const ScenePart& part, std::span<const Vec4> planes, const Visitor& visit) {
  const std::size_t corner_count = part.points.empty() ? 3 : 1;
  const std::size_t count = !part.points.empty()    ? part.points.size()
                            : !part.indices.empty() ? part.indices.size() / 3
                                                    : part.vertices.size() / 3;
  const auto corner = [&part](std::size_t i) -> const glm::vec3& {
    if (!part.points.empty()) return part.points[i].position;
    return part.vertices[part.indices.empty() ? i : part.indices[i]].position;
  };
  const auto is_item_outside = [&](std::size_t item) {
    for (const Vec4& plane : planes) {
      std::size_t outside = 0;
      while (outside < corner_count && is_outside(plane, corner(item * corner_count + outside)))
        ++outside;
      if (outside == corner_count) return true;
    }
    return false;
  };

  Polygon world(corner_count);
  for (std::size_t first = 0; first < count; first += kBlockLength) {
    const auto excludes_block = [&](const Vec4& plane) {
      return is_outside(plane, part.blocks[first / kBlockLength]);
    };
    if (!part.blocks.empty() && std::any_of(planes.begin(), planes.end(), excludes_block)) continue;
    for (std::size_t item = first; item < std::min(count, first + kBlockLength); ++item) {
      if (is_item_outside(item)) continue;
      for (std::size_t i = 0; i < corner_count; ++i)
        world[i] = part.world_from_stored * Vec4(corner(item * corner_count + i), 1);
      if (visit(world)) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<ScenePart> parts_of(const Scene& scene) { return {{.vertices = scene.vertices}}; }

std::vector<ScenePart> parts_of(const PlacedScene& scene) {
  const SceneData& data = *scene.data;
  const Mat4 moved = scene.world_from_stored();
  std::vector<ScenePart> parts;
  const auto add = [&parts](const IndexedMesh& mesh, std::span<const Bounds> blocks,
                            const Mat4& matrix) {
    if (!mesh.indices.empty()) parts.push_back({mesh.vertices, mesh.indices, {}, blocks, matrix});
  };
  add(data.floor, {}, Mat4(1));
  add(data.subject, data.triangle_blocks, moved);
  parts.push_back({.points = data.points, .blocks = data.point_blocks, .world_from_stored = moved});
  add(data.surroundings, {}, Mat4(1));
  return parts;
}

bool search(std::span<const ScenePart> parts, const Mat4& clip_from_world,
            std::span<const Vec4> tests, const Visitor& visit) {
  for (const ScenePart& part : parts) {
    // h · (M p) = (h M) · p, so a few planes are moved in place of many points.
    const Mat4 clip_from_stored = clip_from_world * part.world_from_stored;
    std::vector<Vec4> planes;
    for (const Vec4& test : tests) planes.push_back(test * clip_from_stored);
    if (search_part(part, planes, visit)) return true;
  }
  return false;
}

}  // namespace frustum
