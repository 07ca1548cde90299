#include "core/scene/plane_moves.hpp"

#include <algorithm>
#include <cmath>

#include "core/math/angles.hpp"
#include "core/math/rounding.hpp"
#include "core/state/derived.hpp"
#include "core/state/validation.hpp"
#include "core/state/window_forms.hpp"

namespace frustum {
namespace {

bool mirrors(const State& state, Kind kind, Plane plane) {
  return kind == Kind::perspective && state.lens && axis_of(plane) < 2;
}

// Snapping takes steps of at least this many times the resolution.
constexpr double kSnapResolutions = 24;

double rounded(double value, double resolution, bool snapped) {
  if (resolution <= 0) return value;
  return snapped ? snap(value, kSnapResolutions * resolution) : round_within(value, resolution);
}

// `reach` is from the middle of the window to the side that moves.
State with_mirrored_side(State state, int axis, double reach, double resolution, bool snapped) {
  const Volume before = state.frustum;
  Lens& lens = *state.lens;
  if (axis == 0) {
    const double aspect = rounded(reach / before.top, resolution / before.top, snapped);
    lens.aspect = aspect > 0 ? aspect : tidy(reach / before.top);
  } else {
    const double fovy = subtended_degrees(2 * reach, before.z_near);
    const double finest = subtended_degrees(2 * (reach + resolution), before.z_near) - fovy;
    const double neat = rounded(fovy, finest, snapped);
    lens.fovy_degrees = neat > 0 && neat < 180 ? neat : tidy(fovy);
    lens.aspect = tidy(before.right / (before.z_near * tan_half(lens.fovy_degrees)));
  }
  follow_lens(state);
  return state;
}

}  // namespace

Range travel_of(const State& state, Kind kind, Plane plane) {
  const Volume volume = volume_of(state, kind);
  const double here = volume[plane];
  const double other = mirrors(state, kind, plane) ? 0 : volume[opposite(plane)];
  const bool is_distance = kind == Kind::perspective && axis_of(plane) == 2;
  double room = std::abs(other - here);
  if (is_distance) room = std::min(room, volume.z_near);
  const double gap = std::max(round_step(room / 100), 4 * least_gap(other, other));

  Range range{-kGreatestMagnitude, kGreatestMagnitude};
  if (is_distance) range.least = std::max(kLeastDistance, round_step(volume.z_near / 100));
  if (is_upper(plane)) range.least = std::min(here, round_to_digits(other + gap, 15));
  if (!is_upper(plane) && std::isfinite(other)) {
    range.greatest = std::max(here, round_to_digits(other - gap, 15));
  }
  if (is_distance && plane == Plane::z_near) {
    // The window grows as near slides out, and must stay in range too.
    const double reach = std::max({-volume.left, volume.right, -volume.bottom, volume.top});
    range.greatest = std::min(range.greatest, here * std::max(1.0, kGreatestMagnitude / 2 / reach));
  }
  range.least = std::min(range.least, range.greatest);
  return range;
}

std::string_view key_moved_by(const State& state, Kind kind, Plane plane) {
  if (kind == Kind::orthographic) return "ortho";
  if (mirrors(state, kind, plane)) return axis_of(plane) == 0 ? "aspect" : "fovy";
  if (state.intrinsics && axis_of(plane) < 2) return "intrinsics";
  if (state.focal_lens && axis_of(plane) < 2) return "sensor";
  return kPlaneNames[index_of(plane)];
}

State with_number(State state, Kind kind, Plane plane, double value) {
  if (kind == Kind::orthographic && !state.box) {
    state.box = volume_of(state, kind);
    for (const Plane each : kPlanes) (*state.box)[each] = tidy((*state.box)[each]);
  }
  (kind == Kind::perspective ? state.frustum : *state.box)[plane] = value;
  if (kind == Kind::perspective && axis_of(plane) < 2) follow_sides(state);
  follow_lens(state);
  return state;
}

State with_plane_at(const State& state, Kind kind, Plane plane, double value, double resolution,
                    bool snapped) {
  const Range range = travel_of(state, kind, plane);
  const bool mirrored = mirrors(state, kind, plane);
  value = std::clamp(mirrored ? value : rounded(value, resolution, snapped), range.least,
                     range.greatest);
  if (mirrored)
    return with_mirrored_side(state, axis_of(plane), std::abs(value), resolution, snapped);

  State moved = state;
  if (kind == Kind::perspective && plane == Plane::z_near) {
    moved.frustum = with_near_at(state.frustum, value);
    for (int side = 0; side < 4; ++side) {
      moved.frustum[kPlanes[side]] = round_to_digits(moved.frustum[kPlanes[side]], 14);
    }
  }
  return with_number(moved, kind, plane, value);
}

State with_plane_stepped(const State& state, Kind kind, Plane plane, double steps) {
  const Volume volume = volume_of(state, kind);
  const double here = volume[plane];
  if (std::isinf(here)) {
    return steps > 0 ? state : with_plane_at(state, kind, plane, 1000 * volume.z_near);
  }
  const bool is_distance = kind == Kind::perspective && axis_of(plane) == 2;
  const double step =
      round_step((is_distance ? here : std::abs(volume[opposite(plane)] - here)) / 50);
  return with_plane_at(state, kind, plane, here + steps * step, step / 10);
}

}  // namespace frustum
