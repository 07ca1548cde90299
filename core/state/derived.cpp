#include "core/state/derived.hpp"

#include <algorithm>
#include <cmath>

#include "core/projection/matrices.hpp"

namespace frustum {

Convention convention_of(const State& state) {
  Convention convention = convention_of(state.api);
  convention.axes = state.axes.value_or(convention.axes);
  convention.depth = state.depth.value_or(convention.depth);
  convention.reversed = state.reversed;
  return convention;
}

State with_api(State state, Api api) {
  state.api = api;
  state.axes.reset();
  state.depth.reset();
  return state;
}

double match_distance(const State& state) { return state.match.value_or(state.camera.distance()); }

Volume volume_of(const State& state, Kind kind) {
  if (kind == Kind::perspective) return state.frustum;
  if (state.box) return *state.box;
  const double match = match_distance(state);
  Volume box = with_near_at(state.frustum, match);
  box.z_near = state.frustum.z_near;
  if (std::isinf(box.z_far)) box.z_far = std::max({100.0, 10 * box.z_near, 2 * match});
  return box;
}

Vec2 viewport_of(const State& state, Kind kind) {
  if (kind == Kind::perspective && state.intrinsics) {
    return state.viewport.value_or(size_around(*state.intrinsics));
  }
  constexpr double kHeight = 600;
  const double width = std::max(1.0, std::round(kHeight * volume_of(state, kind).aspect()));
  return state.viewport.value_or(Vec2(width, kHeight));
}

Pipeline pipeline_of(const State& state, Kind kind) {
  const Convention convention = convention_of(state);
  const Volume volume = volume_of(state, kind);
  Pipeline pipeline{.convention = convention,
                    .eye_from_world = look_at(state.camera, convention.axes),
                    .world_from_eye = inverse_look_at(state.camera, convention.axes),
                    .viewport = viewport_of(state, kind)};
  if (uses_given_matrix(state, kind)) {
    pipeline.clip_from_eye = *state.matrix;
    pipeline.eye_from_clip = invert(*state.matrix);
    return pipeline;
  }
  pipeline.clip_from_eye = kind == Kind::perspective && state.lens
                               ? perspective(*state.lens, volume.z_near, volume.z_far, convention)
                               : projection(kind, volume, convention);
  pipeline.eye_from_clip = inverse_projection(kind, volume, convention);
  return pipeline;
}

FormulaStyle style_of(const State& state, Kind kind) {
  const Volume volume = volume_of(state, kind);
  Form form = volume.is_symmetric() ? Form::symmetric : Form::general;
  if (kind == Kind::perspective && state.lens) form = Form::fovy;
  return {.kind = kind,
          .convention = convention_of(state),
          .form = form,
          .infinite_far = std::isinf(volume.z_far),
          .signed_planes = state.signed_planes};
}

DepthSetup depth_setup_of(const State& state, Kind kind) {
  const Volume volume = volume_of(state, kind);
  return {kind,          volume.z_near, volume.z_far, state.bits, convention_of(state).depth,
          state.reversed};
}

std::optional<Pane> open_tab(const State& state) {
  if (state.zoom && state.zoom != kTabsPane && index_of(*state.zoom) >= kFirstTab)
    return state.zoom;
  if (state.shows(state.tab)) return state.tab;
  for (int i = kFirstTab; i < kPaneCount; ++i) {
    if (state.shows(static_cast<Pane>(i))) return static_cast<Pane>(i);
  }
  return std::nullopt;
}

}  // namespace frustum
