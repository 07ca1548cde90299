// The states on the way from one to another, for a smooth step between two slides.
#pragma once

#include "core/state/state.hpp"

namespace frustum {

// `from` at 0 and `to` at 1, exactly, and a valid state everywhere between. What the two share does
// not move. What cannot move by degrees, such as the scene or the open tab, is `to`'s at once.
State state_between(const State& from, const State& to, double amount);

// The camera swings round its target, and does not cut through it.
Camera camera_between(const Camera& from, const Camera& to, double amount);

}  // namespace frustum
