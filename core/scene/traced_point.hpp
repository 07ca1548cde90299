// The point that is followed through the pipeline.
#pragma once

#include "core/state/state.hpp"

namespace frustum {

// The state's point. While a tab that needs one is open, the scene's landmark stands in.
std::optional<Vec4> traced_point(const State& state);

// Rounds it to about `resolution`, so that the link stays short.
State with_point_at(State state, const Vec3& world, double resolution);

// Traces what this place of a camera's picture shows: a surface, or else a point on that line of
// sight. The place runs from (0, 0) at the top left to (1, 1).
State with_point_picked(const State& state, Kind kind, Vec2 place);

}  // namespace frustum
