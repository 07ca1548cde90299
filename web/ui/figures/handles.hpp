// The handles by which planes are dragged, in the world view and in the diagrams.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// In CSS pixels: the side of the square that a finger can hit.
inline constexpr double kHandleTarget = 44;

// A disc with the plane's letter on it.
void draw_handle(Ui& ui, const Vec2& position, Plane plane, bool lit);

// The unseen control over a handle: the keys step its plane, and a finger on it does not scroll.
// `where` tells it from the same plane's handle in another figure.
void report_handle(Ui& ui, const Vec2& position, Plane plane, std::string_view where = "");
Rect handle_target(const Ui& ui, const Vec2& position);

// A drag of the selected volume's plane, held at this point of it.
Drag plane_drag(const Ui& ui, std::string_view id, const VolumeOnScreen& seen,
                const PlanePoint& held);

// Whether the reader may move this plane of the selected volume.
bool can_move(const State& state, Plane plane);

// How near a pointer must be to take hold of a handle.
double grab_radius(const Ui& ui);

}  // namespace frustum
