#include "core/scene/faces.hpp"

#include <cmath>

namespace frustum {
namespace {

// A square on the half-space's boundary, large enough to cross the whole cube of this reach.
Polygon square_on(const Vec4& half_space, double reach) {
  const double length = glm::length(Vec3(half_space));
  if (!(length > 0)) return {};
  const Vec3 normal = Vec3(half_space) / length;
  const Vec3 centre = normal * (-half_space.w / length);
  const Vec3 aside = std::abs(normal.y) < 0.9 ? Vec3(0, 1, 0) : Vec3(1, 0, 0);
  const Vec3 u = glm::normalize(glm::cross(normal, aside)) * (3 * reach);
  const Vec3 v = glm::cross(normal, u);
  return {Vec4(centre + u, 1), Vec4(centre + v, 1), Vec4(centre - u, 1), Vec4(centre - v, 1)};
}

}  // namespace

Faces faces_of(Kind kind, Volume volume, double reach) {
  constexpr int kCorners[6][4] = {{0, 2, 6, 4}, {1, 3, 7, 5}, {0, 1, 5, 4},
                                  {2, 3, 7, 6}, {0, 1, 3, 2}, {4, 5, 7, 6}};
  const bool open = volume.z_far > reach;
  if (open) volume.z_far = std::max(reach, volume.z_near);
  Faces faces;
  for (int face = 0; face < (open ? 5 : 6); ++face) {
    for (const int index : kCorners[face]) faces[face].emplace_back(corner(kind, volume, index), 1);
  }
  return faces;
}

Faces kept_faces(const Pipeline& pipeline, double reach) {
  // A clip test h · (M p) ≥ 0 is the half-space h M of eye space.
  const std::array<Vec4, 6> tests = clip_inequalities(pipeline.convention.depth);
  std::vector<Vec4> bounds(12, Vec4(0, 0, 0, reach));
  for (int i = 0; i < 6; ++i) {
    const bool swapped =
        (i / 2 == 1 && pipeline.convention.y_down) || (i / 2 == 2 && pipeline.convention.reversed);
    bounds[i] = tests[swapped ? i ^ 1 : i] * pipeline.clip_from_eye;
    bounds[6 + i][i / 2] = i % 2 == 0 ? 1 : -1;
  }
  Faces faces;
  for (int i = 0; i < 6; ++i) {
    std::vector<Vec4> others = bounds;
    others.erase(others.begin() + i);
    faces[i] = clipped(square_on(bounds[i], reach), others);
    if (faces[i].size() < 3) faces[i].clear();
  }
  return faces;
}

}  // namespace frustum
