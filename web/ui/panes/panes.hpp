// The panes, one to a file, and the page that puts them together.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

void draw_page(Ui& ui);

void draw_toolbar(Ui& ui, const Rect& rect);
void draw_footer(Ui& ui, const Rect& rect);
void draw_world_pane(Ui& ui, const Rect& rect);
// With `switches`, the other camera has no pane, and this one's header leads to it.
void draw_camera_pane(Ui& ui, const Rect& rect, Kind kind, bool switches);
void draw_matrix_pane(Ui& ui, const Rect& rect, Kind kind);
void draw_controls_pane(Ui& ui, const Rect& rect);
void draw_thumbnails(Ui& ui, const Rect& rect);

}  // namespace frustum
