// Moving the camera a step at a time, by button or by key.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// The moves are numbered as their keys are listed: W, A, S, D, Q and E.
inline constexpr std::array kWalkDirections = {Vec3(0, 0, 1), Vec3(-1, 0, 0), Vec3(0, 0, -1),
                                               Vec3(1, 0, 0), Vec3(0, -1, 0), Vec3(0, 1, 0)};

void walk(Ui& ui, int move);
// Takes those keys, and the arrows, for the control with this id.
void walk_by_key(Ui& ui, std::string_view id);

}  // namespace frustum
