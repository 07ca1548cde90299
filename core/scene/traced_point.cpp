#include "core/scene/traced_point.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/scene/placement.hpp"
#include "core/scene/scene_queries.hpp"
#include "core/state/derived.hpp"

namespace frustum {

std::optional<Vec4> traced_point(const State& state) {
  if (state.point) return state.point;
  const std::optional<Pane> tab = open_tab(state);
  if (tab != Pane::point && tab != Pane::diagrams && tab != Pane::pixels) return std::nullopt;
  return Vec4(landmark_in_world(state), 1);
}

State with_point_at(State state, const Vec3& world, double resolution) {
  state.point = Vec4(1);
  for (int i = 0; i < 3; ++i) (*state.point)[i] = round_within(world[i], resolution);
  return state;
}

State with_point_picked(const State& state, Kind kind, Vec2 place) {
  const Pipeline pipeline = pipeline_of(state, kind);
  // In a viewport of its own, a pixel is sampled at its centre.
  for (int i = 0; i < 2 && state.viewport; ++i) {
    place[i] = (std::floor(place[i] * pipeline.viewport[i]) + 0.5) / pipeline.viewport[i];
  }
  const Vec2 ndc = ndc_from_picture(pipeline.convention, place);
  std::optional<Vec3> world =
      pick(placed_scene(state), pipeline.clip_from_world(), pipeline.convention, ndc);
  if (!world) {
    const Trace last = trace(pipeline, traced_point(state).value_or(Vec4(state.camera.target, 1)));
    const Vec2 window = transform_point(pipeline.window_from_ndc(), Vec3(ndc, 0));
    world =
        unproject(pipeline, Vec3(window, last.inside && last.world.w != 0 ? last.window.z : 0.5));
  }
  return world ? with_point_at(state, *world, glm::length(*world - state.camera.eye) / 4000)
               : state;
}

}  // namespace frustum
