// The panes, one to a file, and the page that puts them together.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

void draw_page(Ui& ui);

void draw_toolbar(Ui& ui, const Rect& rect);
void draw_footer(Ui& ui, const Rect& rect);
void draw_world_pane(Ui& ui, const Rect& rect);
void draw_camera_pane(Ui& ui, const Rect& rect, Kind kind);
void draw_matrix_pane(Ui& ui, const Rect& rect, Kind kind);
void draw_controls_pane(Ui& ui, const Rect& rect);
void draw_echo(Ui& ui, const Rect& rect);
void draw_popover(Ui& ui, const Popover& popover);

// The pictures without their panes, for tabs and for saving.
void draw_world_view(Ui& ui, const Rect& room);
void draw_camera_view(Ui& ui, const Rect& room, Kind kind);

// A camera's picture for a small copy: its pane's if that is shown, or else one of a modest size.
ViewId borrow_camera_view(Ui& ui, Kind kind);

}  // namespace frustum
