#include "web/ui/figures/marks.hpp"

#include <cmath>

namespace frustum {

void draw_point_mark(Ui& ui, const Vec2& position, bool kept, double radius) {
  ui.painter.disc(position, radius + 1.5, ui.colors.pane);
  ui.painter.ring(position, kept ? radius : radius - 0.8, ui.colors.mark, kept ? 0 : 1.6);
}

Vec2 position_in_picture(const Rect& picture, const Pipeline& pipeline, const Vec2& ndc) {
  return picture.at(picture_from_ndc(pipeline.convention, ndc));
}

ViewTarget view_target(Ui& ui, const Rect& rect, Color background) {
  const Vec2 pixels = rect.size() * ui.painter.scale();
  return {.size = {std::round(pixels.x), std::round(pixels.y)},
          .pixel_ratio = ui.painter.scale(),
          .background = background,
          .tiles = ui.colors.tiles};
}

}  // namespace frustum
