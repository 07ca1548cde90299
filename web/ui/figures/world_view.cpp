#include "web/ui/figures/world_view.hpp"

#include <cmath>

#include "core/scene/placement.hpp"
#include "core/scene/traced_point.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/handles.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/figures/world_overlays.hpp"

namespace frustum {
namespace {

// An SVG has no GPU to draw the scene, so it gets the planes and lines alone.
void paint_shapes(Ui& ui, const WorldFrame& frame, const std::vector<Shape>& shapes) {
  for (const Shape& shape : shapes) {
    std::vector<Vec2> points;
    for (const Vec4& point : shape.points) points.push_back(frame.position_of(point));
    if (shape.width > 0)
      ui.painter.line(points[0], points[1], shape.color, shape.width);
    else
      ui.painter.polygon(points, shape.color);
  }
}

// Eye space's axes, which the morph turns into NDC's. From the model, they start as the world's.
void draw_axes(Ui& ui, const WorldFrame& frame) {
  const bool morphs = ui.state.morph > 0 || ui.is_open(Pane::ndc);
  draw_triad(ui, frame,
             morphs ? world_from_morph_axes(ui.state) : ui.selected_pipeline().world_from_eye,
             ui.state.morph >= 1 ? 1.5 : 46 * frame.units_per_pixel(), false);
}

void draw_marks(Ui& ui, const WorldFrame& frame) {
  const State& state = ui.state;
  const bool explains_axes =
      ui.is_open(Pane::conventions) || ui.is_open(Pane::point) || ui.is_open(Pane::ndc);
  if (explains_axes || state.morph > 0 || (ui.ui_state.last_walk && ui.is_open(Pane::camera)))
    draw_axes(ui, frame);
  if (is_open_and_loaded(ui, Pane::view) && state.morph == 0) draw_view_building(ui, frame);
  if (shows_target(ui)) {
    const Vec2 target = frame.position_of(state.camera.target);
    const Color color = ui.highlight().camera ? ui.colors.accent : ui.colors.ink;
    ui.painter.ring(target, 4, color, 1.2);
    ui.painter.disc(target, 1.3, color);
  }
  const std::optional<Vec4> point = traced_point(state);
  if (!point) return;
  const bool kept = trace(ui.selected_pipeline(), *point).inside;
  const auto mark = [&](const Vec4& world, double radius) {
    const Vec4 moved = frame.morphed_from_world * world;
    if (moved.w > 0) draw_point_mark(ui, frame.position_of(moved / moved.w), kept, radius);
  };
  if (const auto image = image_on_near_plane(state, *point)) mark(Vec4(*image, 1), 2.5);
  mark(*point, 4.5);
}

// Two small arrowheads that show the way a handle moves.
void draw_travel(Ui& ui, const Vec2& position, const Vec2& travel, Color color) {
  for (const double sign : {-1.0, 1.0}) {
    const Vec2 along = glm::normalize(travel) * sign;
    ui.painter.arrow(position + along * 11.0, position + along * 19.0, color);
  }
}

void draw_plane_handle(Ui& ui, const WorldFrame& frame, const VolumeOnScreen& seen,
                       const PlanePoint& handle, bool by_handle) {
  const Plane plane = handle.plane;
  const Vec2 position =
      by_handle ? ui.ui_state.drag->plane->position_in(ui.state) : seen.position_of(handle);
  ui.result.handles[index_of(plane)] = position;
  if (!frame.rect.contains(position)) return;
  const std::string_view name = kPlaneNames[index_of(plane)];
  const double value = seen.volume[plane];
  report_handle(ui, position, plane);

  const bool lit = ui.is_lit(seen.kind, set_of(plane));
  const bool stands_in = plane == Plane::z_far && handle.distance < value;
  draw_travel(ui, position, seen.travel_of(handle), ui.colors.of(plane));
  draw_handle(ui, position, plane, lit);
  if (stands_in || ui.painter.draws_svg() ||
      (lit && ui.highlight().planes[index_of(seen.kind)] == set_of(plane))) {
    const double above = position.y - frame.rect.y < 36 ? -24 : 24;
    ui.type.label(fill("{} {}{}", {name, format_short(value), stands_in ? ", out of view" : ""}),
                  position - Vec2(0, above), frame.rect,
                  {.color = ui.colors.of(plane), .align = 0.5});
  }
}

}  // namespace

void draw_world_view(Ui& ui, const Rect& room) {
  const WorldFrame frame = world_frame(ui.state, ui.ui_state.framing, ui.painter.snapped(room));
  ui.result.world_rect = frame.rect;
  ui.result.world_frame = frame.fitted;
  ui.result.view_places.push_back(
      {kWorldId, frame.rect, frame.screen_from_world * frame.morphed_from_world});
  const WorldView view = world_figure(ui, frame);
  ui.result.world_view = ui.result.views.add(view);
  const Use use = ui.use({.id = kWorldId,
                          .role = ControlRole::view,
                          .rect = frame.rect,
                          .label = "World view: the camera and its volume, from outside",
                          .hint = "The arrows orbit, + and − zoom, and F frames everything. W, A, "
                                  "S, D, Q and E walk the camera."});

  const VolumeOnScreen seen = volume_in_frame(ui.state, frame);
  const std::optional<Drag>& drag = ui.ui_state.drag;
  if (!drag)
    ui.result.next.handles.arrange(seen,
                                   ui.request.environment.coarse_pointer ? kHandleTarget : 36);
  if (drag && drag->plane) ui.light(seen.kind, set_of(drag->plane->plane()));
  std::vector<PlanePoint> handles;
  for (const Plane plane : kPlanes) {
    if (can_move(ui.state, plane) && !hides_plane_handles(ui))
      handles.push_back(ui.result.next.handles.handle_of(seen, plane));
  }
  take_world_input(ui, frame, use, handles);

  ui.painter.clip_to(frame.rect);
  if (ui.painter.draws_svg())
    paint_shapes(ui, frame, view.shapes);
  else
    ui.painter.picture(*ui.result.world_view, frame.rect);
  draw_marks(ui, frame);
  if (is_open_and_loaded(ui, Pane::model)) draw_model_handles(ui, frame);
  const bool over_file = use.hovered && shown_file(ui.state) != nullptr;
  if (const auto camera = over_file ? file_camera_at(ui, frame, ui.pointer()) : std::nullopt)
    mark_file_camera(ui, frame, *camera);
  for (const PlanePoint& handle : handles) {
    const bool held = use.dragged && drag && drag->plane && drag->plane->plane() == handle.plane &&
                      drag->by_handle;
    draw_plane_handle(ui, frame, seen, handle, held);
  }
  ui.painter.unclip();
}

}  // namespace frustum
