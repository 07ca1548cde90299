// Things that several views draw and handle alike.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// A disc with the plane's letter on it.
void draw_handle(Ui& ui, const Vec2& position, Plane plane, bool lit);

// The unseen control over a handle: the keys step its plane, and a finger on it does not scroll.
// `where` tells it from the same plane's handle in another figure.
void report_handle(Ui& ui, const Vec2& position, Plane plane, std::string_view where = "");
Rect handle_target(const Ui& ui, const Vec2& position);
inline constexpr double kHandleTarget = 44;

// Starts dragging the selected volume's plane by this grip.
void start_plane_drag(Ui& ui, std::string_view id, const Stage& stage, const Grip& grip);

// Whether the reader may move this plane of the selected volume.
bool can_move(const State& state, Plane plane);

// How near a pointer must be to take hold of a handle.
double grab_radius(const Ui& ui);

// Hollow if the point is clipped.
void draw_point_mark(Ui& ui, const Vec2& position, bool kept, double radius = 4.5);

// Where an NDC point is in a picture that is drawn in this rectangle.
Vec2 position_in_picture(const Rect& picture, const Pipeline& pipeline, const Vec2& ndc);

// The scene's edges extended, the horizon, and the points where they meet, as far as `bounds`.
void draw_vanishing(Ui& ui, const Rect& picture, const Rect& bounds, Kind kind);

// W, A, S, D, Q and E, or the arrows, move the camera. The moves are numbered in that order.
void walk(Ui& ui, int move);
void walk_by_key(Ui& ui, std::string_view id);

ViewTarget view_target(Ui& ui, const Rect& rect, Color background);

}  // namespace frustum
