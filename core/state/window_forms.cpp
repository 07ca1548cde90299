#include "core/state/window_forms.hpp"

#include "core/math/rounding.hpp"
#include "core/state/derived.hpp"
#include "core/state/parameters.hpp"

namespace frustum {
namespace {

Vec2 tidy_pair(const Vec2& pair) { return {tidy(pair.x), tidy(pair.y)}; }

void spell_as_intrinsics(State& state, const Vec2& size) {
  const auto [fx, fy, cx, cy] = intrinsics_of(state.frustum, size);
  drop_lens(state);
  state.intrinsics = {tidy(fx), tidy(fy), tidy(cx), tidy(cy)};
  // Pixels mean nothing without the image's size, so it is written down unless they imply it.
  if (size_around(*state.intrinsics) != size) state.viewport = size;
}

void spell_as_focal(State& state, double focal) {
  const FocalLens lens = focal_lens_of(state.frustum, focal);
  drop_lens(state);
  state.focal_lens = {focal, tidy_pair(lens.sensor), tidy_pair(lens.shift)};
}

}  // namespace

WindowForm form_of(const State& state) {
  if (state.lens) return WindowForm::fovy;
  if (state.intrinsics) return WindowForm::intrinsics;
  return state.focal_lens ? WindowForm::focal : WindowForm::planes;
}

State in_form(State state, WindowForm form) {
  if (form == form_of(state)) return state;
  // Intrinsics may have implied the image's size, and no other form can.
  const Vec2 size = viewport_of(state, Kind::perspective);
  drop_lens(state);
  if (viewport_of(state, Kind::perspective) != size) state.viewport = size;

  if (form == WindowForm::planes) {
    for (int side = 0; side < 4; ++side)
      state.frustum[kPlanes[side]] = tidy(state.frustum[kPlanes[side]]);
  } else if (form == WindowForm::fovy) {
    const Lens shape = lens_of(state.frustum);
    state.lens = {tidy(shape.fovy_degrees), tidy(shape.aspect)};
  } else if (form == WindowForm::intrinsics) {
    spell_as_intrinsics(state, size);
  } else {
    spell_as_focal(state, tidy(focal_lens_of(state).focal));
  }
  follow_lens(state);
  return state;
}

void drop_lens(State& state) {
  state.lens.reset();
  state.intrinsics.reset();
  state.focal_lens.reset();
}

void follow_sides(State& state) {
  if (state.lens) return;
  // Crossed planes have no lens. As planes, they get the message that explains them.
  if (!(state.frustum.width() > 0 && state.frustum.height() > 0)) drop_lens(state);
  if (state.intrinsics) spell_as_intrinsics(state, viewport_of(state, Kind::perspective));
  if (state.focal_lens) spell_as_focal(state, state.focal_lens->focal);
}

Intrinsics intrinsics_of(const State& state) {
  if (state.intrinsics) return *state.intrinsics;
  return intrinsics_of(state.frustum, viewport_of(state, Kind::perspective));
}

FocalLens focal_lens_of(const State& state) {
  if (state.focal_lens) return *state.focal_lens;
  return focal_lens_of(state.frustum, focal_for_width(state.frustum, FocalLens().sensor.x));
}

}  // namespace frustum
