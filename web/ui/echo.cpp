// Small copies of the world view and the selected camera's picture. On a phone they stand just
// above the tabs, whose buttons would otherwise change pictures that are off the screen.
#include "core/scene/traced_point.hpp"
#include "web/ui/marks.hpp"
#include "web/ui/panes.hpp"
#include "web/ui/widgets.hpp"

namespace frustum {

void draw_echo(Ui& ui, const Rect& rect) {
  Rect inside = card(ui, rect);
  const Rect& world = ui.result.world_rect;
  if (ui.result.world_view) {
    const Rect room = inside.cut_left(inside.width / 2, kGap);
    ui.painter.picture(*ui.result.world_view, room.fit(world.width / world.height), true);
  }
  const Kind kind = ui.state.selected;
  const Pipeline& pipeline = ui.pipeline(kind);
  const Rect picture = ui.painter.snapped(inside.fit(pipeline.viewport.x / pipeline.viewport.y));
  ui.painter.picture(borrow_camera_view(ui, kind), picture, true);
  ui.painter.outline(picture.inset(-1, -1), ui.colors.rule);
  if (const std::optional<Vec4> point = traced_point(ui.state)) {
    const Trace traced = trace(pipeline, *point);
    if (traced.inside)
      draw_point_mark(ui, position_in_picture(picture, pipeline, traced.ndc), true, 3);
  }
}

}  // namespace frustum
