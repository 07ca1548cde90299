#include "core/scene/panel_fights.hpp"

#include <cmath>

#include "core/math/polygon.hpp"
#include "core/scene/scene_queries.hpp"

namespace frustum {
namespace {

// The red panel of a pair, as far as the camera keeps it.
Polygon kept_back_panel(const Pipeline& pipeline, int pair) {
  const Bounds& front = scene_of(SceneId::panels).objects[pair];
  const Vec3 half = (front.greatest - front.least) / 2.0 * Vec3(0.8, 0.85, 0);
  Polygon corners;
  for (const Vec2& way : {Vec2(-1, -1), Vec2(1, -1), Vec2(1, 1), Vec2(-1, 1)})
    corners.emplace_back(front.centre() + half * Vec3(way, 0) - Vec3(0, 0, kPanelGaps[pair]), 1);
  // A clip test h · (M p) ≥ 0 is the half-space h M of the world.
  std::array<Vec4, 6> tests = clip_inequalities(pipeline.convention.depth);
  for (Vec4& test : tests) test = test * pipeline.clip_from_world();
  return clipped(corners, tests);
}

// How many steps of the buffer lie between a point of a red panel and the blue that covers it.
// Nothing if its own blue panel is not what covers it.
std::optional<double> steps_behind_blue(const Pipeline& pipeline, DepthBits bits, const Vec4& red,
                                        const PlacedScene& scene) {
  const Trace back = trace(pipeline, red);
  const Vec4 x_row = row_of(pipeline.clip_from_world(), 0),
             y_row = row_of(pipeline.clip_from_world(), 1);
  const Vec4 w_row = row_of(pipeline.clip_from_world(), 3);
  // A pixel's line of sight lies in the two planes x = ndc.x·w and y = ndc.y·w.
  const Vec3 along = glm::cross(Vec3(x_row - w_row * back.ndc.x), Vec3(y_row - w_row * back.ndc.y));
  // The blue panels lie in the plane z = 0.
  const Vec3 blue = Vec3(red) - along * (red.z / along.z);
  if (!is_finite(blue)) return std::nullopt;
  const std::optional<Vec3> seen =
      pick(scene, pipeline.clip_from_world(), pipeline.convention, back.ndc);
  // Where depth is lost altogether, the red wins the tie: that is a fight too.
  const double difference = std::abs(back.window.z - trace(pipeline, Vec4(blue, 1)).window.z);
  if (!seen || (glm::length(*seen - blue) > 1e-4 && difference > 1e-14)) return std::nullopt;
  return difference / buffer_spacing(bits, pipeline.convention.depth, back.window.z);
}

}  // namespace

PanelFights panel_fights(const Pipeline& in_world, DepthBits bits, const Mat4& world_from_model) {
  // Rounding to the buffer parts any two depths that are a step apart. But the GPU computes them
  // in floats, whose own errors are a few steps of any buffer finer than 16 bits.
  const double surely_apart = bits == DepthBits::fixed16 ? 1.1 : 4;
  constexpr double kSurelyTied = 0.4;

  PanelFights fights;
  for (int pair = 0; pair < std::ssize(kPanelGaps); ++pair) {
    Pipeline pipeline = in_world;
    PlacedScene scene{built_in_scene(SceneId::panels), world_from_model};
    // The first pair is the subject, and is judged in its own space, against itself alone.
    if (pair == 0 && world_from_model != Mat4(1)) {
      pipeline.eye_from_world = pipeline.eye_from_world * world_from_model;
      scene = {share_scene({.subject = scene.data->subject})};
    }
    const Polygon kept = kept_back_panel(pipeline, pair);
    if (kept.size() < 3) continue;
    Vec4 middle(0);
    for (const Vec4& corner : kept) middle += corner / static_cast<double>(kept.size());
    std::optional<double> least, most;
    for (const Vec4& corner : kept) {
      const auto steps = steps_behind_blue(pipeline, bits, (middle + corner) / 2.0, scene);
      if (!steps) continue;
      least = std::min(*steps, least.value_or(kInfinity));
      most = std::max(*steps, most.value_or(0));
    }
    if (!least) continue;
    ++fights.in_view;
    if (*most < kSurelyTied)
      ++fights.fighting;
    else if (*least < surely_apart)
      ++fights.borderline;
  }
  return fights;
}

}  // namespace frustum
