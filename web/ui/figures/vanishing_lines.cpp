// Draws the subject's edges extended to their vanishing points, and the horizon.
#include "core/projection/vanishing.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/scene/extended_edges.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/marks.hpp"

namespace frustum {
namespace {

void draw_extended_edge(Ui& ui, const Rect& picture, const Pipeline& pipeline, const Vec3& start,
                        const Vec3& end, Color color) {
  const std::optional<ExtendedEdge> edge = extended_edge(pipeline, start, end);
  if (!edge) return;
  ui.painter.line(position_in_picture(picture, pipeline, edge->ends[0]),
                  position_in_picture(picture, pipeline, edge->ends[1]),
                  faded(color, edge->converges ? 0.8 : 0.3));
}

// The point itself, or an arrow at the edge that points to it.
void draw_marker(Ui& ui, const Rect& bounds, const Vec2& position, int axis) {
  const Color color = ui.colors.pairs[axis];
  const std::string name = fill("${}$", {axis_name(axis)});
  if (bounds.contains(position)) {
    ui.painter.disc(position, 5.5, ui.colors.pane);
    ui.painter.disc(position, 4, color);
    return ui.type.label(name, position + Vec2(0, -16), bounds, {.color = color, .align = 0.5});
  }
  const Polygon way_out =
      clipped({Vec4(bounds.centre(), 0, 1), Vec4(position, 0, 1)}, sides_of(bounds.inset(3, 3)));
  if (way_out.size() != 2) return;
  const Vec2 tip(way_out[1]);
  const Vec2 back = glm::normalize(bounds.centre() - tip);
  ui.painter.arrow(tip + back * 18.0, tip, color, 2);
  ui.type.label(name, tip + back * 29.0, bounds, {.color = color, .align = 0.5});
}

}  // namespace

void draw_vanishing(Ui& ui, const Rect& picture, const Rect& bounds, Kind kind) {
  const Pipeline& pipeline = ui.pipeline(kind);
  const Bounds subject = subject_bounds(ui.state);
  for (int axis = 0; axis < 3; ++axis) {
    for (int corner = 0; corner < 8; ++corner) {
      if ((corner >> axis & 1) != 0 || subject.least[axis] == subject.greatest[axis]) continue;
      draw_extended_edge(ui, picture, pipeline, subject.corner(corner),
                         subject.corner(corner | 1 << axis), ui.colors.pairs[axis]);
    }
  }
  if (const std::optional<Vec3> line = horizon(pipeline)) {
    const Vec2 nearest = Vec2(*line) * -line->z;
    const Vec2 along = Vec2(-line->y, line->x) * 1000.0;
    const Vec2 middle = position_in_picture(picture, pipeline, nearest);
    ui.painter.dashes(position_in_picture(picture, pipeline, nearest - along),
                      position_in_picture(picture, pipeline, nearest + along), ui.colors.muted,
                      1.2);
    if (bounds.contains(middle)) {
      ui.type.label("horizon", {bounds.x + 0.2 * bounds.width, middle.y + 11}, bounds,
                    {.color = ui.colors.muted, .size = kSmallSize, .align = 0.5});
    }
  }
  for (int axis = 0; axis < 3; ++axis) {
    if (const std::optional<Vec2> point = vanishing_point(pipeline, Mat4(1)[axis])) {
      draw_marker(ui, bounds, position_in_picture(picture, pipeline, *point), axis);
    }
  }
}

}  // namespace frustum
