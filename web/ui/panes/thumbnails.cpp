// Small copies of the world view and the selected camera's picture. On a phone they stand just
// above the tabs, whose buttons would otherwise change pictures that are off the screen.
#include "core/scene/traced_point.hpp"
#include "web/ui/figures/camera_view.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/panes/panes.hpp"
#include "web/ui/widgets/pane_window.hpp"

namespace frustum {

void draw_thumbnails(Ui& ui, const Rect& rect) {
  // They only repeat, so they have no name and are no landmark.
  const PaneWindow pane(ui, {.id = "thumbnails", .rect = rect});
  Rect inside = pane.inside;
  if (const std::optional<ViewId> world = ui.result.world_view) {
    const Rect room = inside.cut_left(inside.width / 2, kGap);
    ui.painter.picture(*world, room.fit(ui.result.world_rect.width / ui.result.world_rect.height),
                       true);
  }
  const Pipeline& pipeline = ui.selected_pipeline();
  const Rect picture = ui.painter.snapped(inside.fit(pipeline.viewport.x / pipeline.viewport.y));
  ui.painter.picture(borrow_camera_view(ui, ui.state.selected), picture, true);
  ui.painter.outline(picture.inset(-1, -1), ui.colors.rule);
  if (const std::optional<Vec4> point = traced_point(ui.state)) {
    const Trace traced = trace(pipeline, *point);
    if (traced.inside)
      draw_point_mark(ui, position_in_picture(picture, pipeline, traced.ndc), true, 3);
  }
}

}  // namespace frustum
