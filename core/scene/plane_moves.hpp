// What moving one plane does to the state.
#pragma once

#include "core/state/state.hpp"

namespace frustum {

struct Range {
  double least;
  double greatest;
};

// How far a plane may go from here in one move. It stops a little short of the opposite plane.
Range travel_of(const State& state, Kind kind, Plane plane);

// The key of a link that moving this plane changes.
std::string_view key_moved_by(const State& state, Kind kind, Plane plane);

// Sets one number of the volume. A following box first gets numbers of its own.
State with_number(State state, Kind kind, Plane plane, double value);

// Moves one plane, within its travel, and leaves the other five where they are: a frustum's near
// plane slides along it, and in the fovy form the opposite side mirrors. The number that changes
// is rounded to about `resolution` of the plane's own units, or with `snapped` to a round value.
State with_plane_at(const State& state, Kind kind, Plane plane, double value, double resolution = 0,
                    bool snapped = false);

// One press of an arrow key, `steps` times over.
State with_plane_stepped(const State& state, Kind kind, Plane plane, double steps);

}  // namespace frustum
