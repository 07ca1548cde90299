#include "core/scene/visibility.hpp"

#include <cmath>

#include "core/scene/scene_queries.hpp"
#include "core/scene/scene_search.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

using Parts = std::span<const ScenePart>;

// How near in NDC a point of a cloud must be to be picked.
constexpr double kPickRadius = 0.02;

// Whether a triangle in clip space has any area on the screen.
bool has_area(const Polygon& clip) {
  const auto flat = [&](int i) { return Vec3(clip[i].x, clip[i].y, clip[i].w); };
  const Vec3 terms = glm::cross(flat(0), flat(1)) * flat(2);
  const double size = std::abs(terms.x) + std::abs(terms.y) + std::abs(terms.z);
  return std::abs(terms.x + terms.y + terms.z) > 1e-12 * size;
}

bool shows_something(Parts scene, const Mat4& clip_from_world, std::span<const Vec4> tests) {
  return search(scene, clip_from_world, tests, [&](const Polygon& world) {
    const Polygon clip = transformed(clip_from_world, world);
    // The search has tested a point in full. It shows if there is something to divide by.
    if (clip.size() == 1) return clip[0].w != 0;
    return has_area(clip) && clipped(clip, tests).size() >= 3;
  });
}

// The point of a triangle that is drawn at this x and y, if there is one.
std::optional<Vec4> point_under(const Polygon& world, const Mat4& clip_from_world,
                                const Vec2& ndc) {
  // The weights of the corners must make both x − ndc.x·w and y − ndc.y·w vanish.
  Vec3 off_x, off_y;
  for (int k = 0; k < 3; ++k) {
    const Vec4 clip = clip_from_world * world[k];
    off_x[k] = clip.x - ndc.x * clip.w;
    off_y[k] = clip.y - ndc.y * clip.w;
  }
  Vec3 weights = glm::cross(off_x, off_y);
  weights /= weights.x + weights.y + weights.z;
  if (!(weights.x >= 0 && weights.y >= 0 && weights.z >= 0)) return std::nullopt;
  return world[0] * weights.x + world[1] * weights.y + world[2] * weights.z;
}

std::optional<Vec3> pick_among(Parts scene, const Mat4& clip_from_world,
                               const Convention& convention, const Vec2& ndc) {
  std::optional<Vec3> nearest;
  double least_depth = kInfinity;
  const std::array<Vec4, 4> window = sides_of(rect_around(ndc, Vec2(2 * kPickRadius)));
  search(scene, clip_from_world, window, [&](const Polygon& world) {
    const std::optional<Vec4> point =
        world.size() == 1 ? world[0] : point_under(world, clip_from_world, ndc);
    if (!point) return false;
    const Vec4 image = clip_from_world * *point;
    const double z = image.z / image.w;
    const double depth = convention.reversed ? -z : z;
    if (image.w > 0 && z >= least_ndc_depth(convention.depth) && z <= 1 && depth <= least_depth) {
      least_depth = depth;
      nearest = Vec3(*point);
    }
    return false;
  });
  return nearest;
}

std::string_view why_none_shows(Parts scene, const Pipeline& pipeline) {
  const Mat4 matrix = pipeline.clip_from_world();
  const std::array<Vec4, 6> tests = clip_inequalities(pipeline.convention.depth);
  const std::span<const Vec4> all(tests);
  if (shows_something(scene, matrix, all)) return "";
  if (row_of(matrix, 3) == Vec4(0)) {
    return "The last row is zero, so w = 0 for every point, and there is nothing to divide by.";
  }
  if (!shows_something(scene, matrix, {})) {
    return "The matrix presses the whole scene onto a line or a point, which covers no pixel.";
  }
  if (shows_something(scene, -matrix, all)) {
    return "The scene has negative w, so −w ≤ x ≤ w can never hold. Check the sign of the last "
           "row, or of the whole matrix.";
  }
  if (shows_something(scene, matrix, all.first(4))) {
    const bool below_range = !shows_something(scene, matrix, all.first(5));
    return below_range != pipeline.convention.reversed
               ? "All that the camera faces is clipped by the near plane."
               : "All that the camera faces is clipped by the far plane, or is outside the depth "
                 "range.";
  }
  if (!shows_something(scene, matrix, std::array{Vec4(0, 0, 0, 1)})) {
    return "The whole scene is behind the eye, where w is negative.";
  }
  return "The scene lies outside the four side planes: the camera looks past it.";
}

}  // namespace

std::optional<Vec3> pick(const Scene& scene, const Mat4& clip_from_world,
                         const Convention& convention, const Vec2& ndc) {
  return pick_among(parts_of(scene), clip_from_world, convention, ndc);
}

std::optional<Vec3> pick(const PlacedScene& scene, const Mat4& clip_from_world,
                         const Convention& convention, const Vec2& ndc) {
  return pick_among(parts_of(scene), clip_from_world, convention, ndc);
}

std::string_view why_empty(const Scene& scene, const Pipeline& pipeline) {
  return why_none_shows(parts_of(scene), pipeline);
}

std::string_view why_empty(const PlacedScene& scene, const Pipeline& pipeline) {
  const SceneData& data = *scene.data;
  if (data.floor.indices.empty() && data.subject.indices.empty() && data.points.empty())
    return "The scene has no mesh and no points, so there is nothing to draw.";
  return why_none_shows(parts_of(scene), pipeline);
}

std::string thinning_note(const SceneData& scene) {
  const auto count = [](std::size_t number) { return format_exact(static_cast<double>(number)); };
  std::string drawn;
  const auto add = [&drawn](const std::string& part) {
    drawn += (drawn.empty() ? "" : ", and ") + part;
  };
  if (!scene.draft_indices.empty())
    add(fill("{} triangles for {}",
             {count(scene.draft_indices.size() / 3), count(scene.subject.triangle_count())}));
  if (scene.draft_point_stride() > 1)
    add(fill("1 point in {}", {count(scene.draft_point_stride())}));
  if (scene.cameras.size() > kMostDraftCameras) add("only each camera's frame");
  return drawn.empty() ? "" : fill("A drag draws {}.", {drawn});
}

}  // namespace frustum
