// What a camera sees, with the marks that the open tab lays over it.
#pragma once

#include "core/projection/any_matrix.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

// As large as fits the room.
void draw_camera_view(Ui& ui, const Rect& room, Kind kind);

// A camera's picture for a small copy: its pane's if that is shown, or else one of a modest size.
ViewId borrow_camera_view(Ui& ui, Kind kind);

}  // namespace frustum
