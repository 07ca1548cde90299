// What follows from a valid state.
#pragma once

#include "core/projection/formula.hpp"
#include "core/projection/pipeline.hpp"
#include "core/state/state.hpp"

namespace frustum {

// The API's convention, with the state's overrides.
Convention convention_of(const State& state);

// Takes the API's convention whole, dropping the overrides.
State with_api(State state, Api api);

// The distance at which a following box has the frustum's cross-section.
double match_distance(const State& state);

Volume volume_of(const State& state, Kind kind);

// Width and height in pixels.
Vec2 viewport_of(const State& state, Kind kind);

// Whether this view uses a given matrix in place of its volume's.
inline bool uses_given_matrix(const State& state, Kind kind) {
  return kind == Kind::perspective && state.matrix.has_value();
}

Pipeline pipeline_of(const State& state, Kind kind);

// The simplest formula that fits the volume.
FormulaStyle style_of(const State& state, Kind kind);

DepthSetup depth_setup_of(const State& state, Kind kind);

// The tab that `zoom` names, or the chosen one if it is shown, or else the first that is.
std::optional<Pane> open_tab(const State& state);

}  // namespace frustum
