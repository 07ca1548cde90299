// The whole page: every pane that the layout has room for, in reading order.
#include "web/ui/layout/layout.hpp"
#include "web/ui/panes/panes.hpp"
#include "web/ui/tabs/tabs.hpp"
#include "web/ui/widgets/border.hpp"

namespace frustum {

void draw_page(Ui& ui) {
  const Layout layout =
      lay_out(ui.state, ui.request.size, ui.request.environment.embedded, ui.ui_state.borders);
  const bool controls_come_early =
      layout.controls.x + kGap <
      std::max(layout.cameras[0].x, layout.cameras[1].x) + layout.matrices[0].x;
  if (!layout.toolbar.is_empty()) draw_toolbar(ui, layout.toolbar);
  if (!layout.world.is_empty()) draw_world_pane(ui, layout.world);
  if (!layout.controls.is_empty() && controls_come_early) draw_controls_pane(ui, layout.controls);
  for (const Kind kind : kKinds) {
    const Rect& rect = layout.cameras[index_of(kind)];
    if (!rect.is_empty()) draw_camera_pane(ui, rect, kind, layout.shows_one_volume);
  }
  for (const Kind kind : kKinds) {
    const Rect& rect = layout.matrices[index_of(kind)];
    if (!rect.is_empty()) draw_matrix_pane(ui, rect, kind);
  }
  if (!layout.controls.is_empty() && !controls_come_early) draw_controls_pane(ui, layout.controls);
  if (!layout.thumbnails.is_empty()) draw_thumbnails(ui, layout.thumbnails);
  if (!layout.tabs.is_empty()) draw_tabs(ui, layout.tabs);
  if (!layout.footer.is_empty()) draw_footer(ui, layout.footer);
  for (const Border& border : layout.borders) draggable_border(ui, border);
}

}  // namespace frustum
