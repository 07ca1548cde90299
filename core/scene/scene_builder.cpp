#include "core/scene/scene_builder.hpp"

#include <algorithm>

namespace frustum {
namespace {

constexpr std::array<Vec2, 6> kTwoTriangles = {Vec2(-1, -1), Vec2(1, -1), Vec2(1, 1),
                                               Vec2(-1, -1), Vec2(1, 1),  Vec2(-1, 1)};

// Light that wraps round, so that no face is black, and fades toward the floor.
Color lit(Color color, const Vec3& normal, double height) {
  const double sun = 0.5 + 0.5 * glm::dot(normal, kLight);
  const double openness = std::clamp(0.86 + 0.14 * (height - kFloorHeight), 0.86, 1.0);
  return mixed(rgb(0x1A1B33), color, std::min(1.0, 0.42 + 0.66 * sun) * openness);
}

void add_vertex(Scene& scene, const Vec3& position, const Vec2& pattern, Color color) {
  scene.vertices.push_back({position, pattern, color});
}

// Pairs of points on a grid of 0 to 2 across and up, as digits: x, y, x, y.
std::string_view strokes_of(char letter) {
  constexpr std::array<std::string_view, 5> kStrokes = {"01211012", "0121", "00220220",
                                                        "021122111110", "022222000020"};
  return kStrokes[std::string_view("+-XYZ").find(letter)];
}

}  // namespace

Vec3 Bounds::corner(int index) const {
  Vec3 point = least;
  for (int axis = 0; axis < 3; ++axis) {
    if ((index >> axis & 1) != 0) point[axis] = greatest[axis];
  }
  return point;
}

Vec3 Patch::normal() const { return glm::normalize(glm::cross(right, up)); }

Patch Patch::decal(const Rect& part, double raised) const {
  return {at(part.centre().x, part.centre().y) + normal() * raised, right * (part.width / 2),
          up * (part.height / 2)};
}

Patch face_of(const Bounds& box, int axis, bool greater) {
  const Vec3 half = (box.greatest - box.least) / 2.0;
  Vec3 normal(0);
  normal[axis] = greater ? 1 : -1;
  const Vec3 up = axis == 1 ? Vec3(0, 0, -normal.y) : Vec3(0, 1, 0);
  return {box.centre() + normal * half, glm::cross(up, normal) * half, up * half};
}

void add_floor(Scene& scene, const Rect& floor) {
  // Large tiles: interpolation that ignores perspective bends the pattern inside each triangle.
  constexpr int kTile = 4;
  scene.floor = floor;
  for (int z = 0; z < floor.height; z += kTile) {
    for (int x = 0; x < floor.width; x += kTile) {
      for (const Vec2& corner : kTwoTriangles) {
        const Vec2 at = Vec2(floor.x + x, floor.y + z) + (corner + 1.0) * (kTile / 2.0);
        add_vertex(scene, {at.x, kFloorHeight, at.y}, at, rgb(0xFFFFFF));
      }
    }
  }
  scene.floor_vertex_count = static_cast<int>(scene.vertices.size());
}

void add_patch(Scene& scene, const Patch& patch, Color color) {
  const Vec3 normal = patch.normal();
  for (const Vec2& corner : kTwoTriangles) {
    const Vec3 position = patch.at(corner.x, corner.y);
    add_vertex(scene, position, corner, lit(color, normal, position.y));
  }
}

void add_triangle(Scene& scene, const std::array<Vec3, 3>& corners, Color color) {
  const Vec3 normal = Patch{{}, corners[1] - corners[0], corners[2] - corners[0]}.normal();
  for (const Vec3& corner : corners)
    add_vertex(scene, corner, {0, 0}, lit(color, normal, corner.y));
}

void add_box(Scene& scene, const Bounds& box, Color color) {
  for (int face = 0; face < 6; ++face) {
    // An underside would fight with the floor.
    if (face == 2 && box.least.y == kFloorHeight) continue;
    add_patch(scene, face_of(box, face / 2, face % 2 == 1), color);
  }
}

void add_object(Scene& scene, const Bounds& box, Color color) {
  add_box(scene, box, color);
  scene.objects.push_back(box);
}

void add_lettering(Scene& scene, const Patch& patch, std::string_view text, Color color) {
  constexpr double kPen = 0.05;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const Vec2 half = text[i] < 'A' ? Vec2(0.18) : Vec2(0.24, 0.34);
    const Vec2 centre(0.7 * (i - (text.size() - 1) / 2.0), 0);
    for (std::string_view rest = strokes_of(text[i]); !rest.empty(); rest.remove_prefix(4)) {
      const Vec2 from = centre + half * Vec2(rest[0] - '1', rest[1] - '1');
      const Vec2 to = centre + half * Vec2(rest[2] - '1', rest[3] - '1');
      const Vec2 along = glm::normalize(to - from) * kPen;
      for (const Vec2& corner : kTwoTriangles) {
        const Vec2 at = (corner.x < 0 ? from : to) + along * (corner.x / 2) +
                        Vec2(-along.y, along.x) * corner.y;
        const Vec3 position = patch.at(at.x, at.y) + patch.normal() * 0.01;
        add_vertex(scene, position, {0, 0}, mixed(lit(color, patch.normal(), 0), color, 0.6));
      }
    }
  }
}

}  // namespace frustum
