// What the pointer and the keys do in the world view.
#pragma once

#include "web/ui/world_figure.hpp"

namespace frustum {

inline constexpr std::string_view kWorldId = "world";

// The selected volume as the world view shows it.
Stage world_stage(const State& state, const WorldFrame& frame);

// Whether the camera's target is drawn, and can be dragged.
bool shows_target(const Ui& ui);

// `handles` are the grips of the handles that are drawn.
void take_world_input(Ui& ui, const WorldFrame& frame, const Use& use,
                      std::span<const Grip> handles);

}  // namespace frustum
