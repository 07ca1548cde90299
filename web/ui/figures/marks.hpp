// Small things that several figures draw alike.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// Hollow if the point is clipped.
void draw_point_mark(Ui& ui, const Vec2& position, bool kept, double radius = 4.5);

// Where an NDC point is in a picture that is drawn in this rectangle.
Vec2 position_in_picture(const Rect& picture, const Pipeline& pipeline, const Vec2& ndc);

// The scene's edges extended, the horizon, and the points where they meet, as far as `bounds`.
void draw_vanishing(Ui& ui, const Rect& picture, const Rect& bounds, Kind kind);

// The target for a view that is to fill this rectangle.
ViewTarget view_target(Ui& ui, const Rect& rect, Color background);

// "x", "y" or "z".
inline std::string_view axis_name(int axis) { return std::string_view("xyz").substr(axis, 1); }

}  // namespace frustum
