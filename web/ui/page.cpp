#include "web/ui/layout.hpp"
#include "web/ui/panes.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {

// In reading order, which is also the order of Tab.
void draw_page(Ui& ui) {
  const Layout layout = lay_out(ui.state, ui.request.size, ui.bench.environment.embedded);
  const bool controls_come_early =
      layout.controls.x + kGap < layout.matrices[0].x + layout.cameras[0].x;
  if (!layout.toolbar.is_empty()) draw_toolbar(ui, layout.toolbar);
  if (!layout.world.is_empty()) draw_world_pane(ui, layout.world);
  if (!layout.controls.is_empty() && controls_come_early) draw_controls_pane(ui, layout.controls);
  for (const Kind kind : kKinds) {
    if (!layout.cameras[index_of(kind)].is_empty())
      draw_camera_pane(ui, layout.cameras[index_of(kind)], kind);
  }
  for (const Kind kind : kKinds) {
    if (!layout.matrices[index_of(kind)].is_empty())
      draw_matrix_pane(ui, layout.matrices[index_of(kind)], kind);
  }
  if (!layout.controls.is_empty() && !controls_come_early) draw_controls_pane(ui, layout.controls);
  if (!layout.echo.is_empty()) draw_echo(ui, layout.echo);
  if (!layout.tabs.is_empty()) draw_tabs(ui, layout.tabs);
  if (!layout.footer.is_empty()) draw_footer(ui, layout.footer);
  if (ui.popover) draw_popover(ui, *ui.popover);
}

}  // namespace frustum
