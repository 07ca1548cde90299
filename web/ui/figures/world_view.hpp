// The camera and its volume from outside, with a handle on each plane.
#pragma once

#include "core/scene/world_shapes.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

inline constexpr std::string_view kWorldId = "world";

void draw_world_view(Ui& ui, const Rect& room);

// Its parts, each in a file of its own.

// What the GPU is to draw: the scene, and the volume's planes and lines.
WorldView world_figure(Ui& ui, const WorldFrame& frame);

// What the pointer and the keys do. `handles` are those that are drawn.
void take_world_input(Ui& ui, const WorldFrame& frame, const Use& use,
                      std::span<const PlanePoint> handles);

// These tabs draw things of their own in the middle of the volume.
inline bool hides_plane_handles(const Ui& ui) {
  return ui.is_open(Pane::model) || ui.is_open(Pane::view);
}

// Whether the camera's target is drawn, and can be dragged.
inline bool shows_target(const Ui& ui) { return ui.state.morph == 0 && ui.is_open(Pane::camera); }

}  // namespace frustum
