#include "web/ui/figures/camera_view.hpp"

#include <cmath>

#include "core/scene/camera_moves.hpp"
#include "core/scene/picture_facts.hpp"
#include "core/scene/placement.hpp"
#include "core/scene/scene_queries.hpp"
#include "core/scene/traced_point.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/figures/walking.hpp"

namespace frustum {
namespace {

// Pixels smaller than this are not outlined.
constexpr double kLeastCell = 4;

CameraView camera_view(Ui& ui, const Rect& rect, Kind kind) {
  const State& state = ui.state;
  const Pipeline& pipeline = ui.pipeline(kind);
  CameraView view{.scene = ui.scene,
                  .target = view_target(ui, rect, ui.colors.sky),
                  .convention = pipeline.convention,
                  .eye_from_world = pipeline.eye_from_world,
                  .clip_from_eye = pipeline.clip_from_eye,
                  .bits = state.bits,
                  .affine = state.affine,
                  .shows_depth = state.depth_picture};
  if (underlay().photograph && kind == state.selected) {
    view.photograph = underlay().photograph;
    view.scene_opacity = underlay().scene_opacity;
  }
  // A viewport is drawn at its own size if that is coarse enough to see.
  view.true_pixels = state.viewport && state.viewport->x * 1.5 <= view.target.size.x;
  if (view.true_pixels) view.target.size = *state.viewport;
  return view;
}

void draw_pixel_grid(Ui& ui, const Rect& rect, const Vec2& viewport) {
  const Color color = faded(ui.colors.ink, 0.16);
  const double hair = 1 / ui.painter.scale();
  for (int x = 1; x < viewport.x; ++x)
    ui.painter.fill({rect.x + rect.width * x / viewport.x, rect.y, hair, rect.height}, color);
  for (int y = 1; y < viewport.y; ++y)
    ui.painter.fill({rect.x, rect.y + rect.height * y / viewport.y, rect.width, hair}, color);
}

void draw_window_origin(Ui& ui, const Rect& rect, const Convention& convention) {
  const double inward = convention.origin_top ? 1 : -1;
  const Vec2 origin = rect.at({0, convention.origin_top ? 0 : 1}) + Vec2(1.5, 1.5 * inward);
  ui.painter.arrow(origin, origin + Vec2(30, 0), ui.colors.ink, 2);
  ui.painter.arrow(origin, origin + Vec2(0, 30 * inward), ui.colors.ink, 2);
  if (rect.width >= 200)
    ui.type.label("0, 0", origin + Vec2(7, 14 * inward), rect, {.size = kSmallSize});
}

void draw_traced_point(Ui& ui, const Rect& rect, const Pipeline& pipeline, const Vec4& point,
                       bool has_grid) {
  const Trace traced = trace(pipeline, point);
  if (!(traced.clip.w > 0)) return;
  const Vec2 place = picture_from_ndc(pipeline.convention, traced.ndc);
  if (has_grid && traced.inside) {
    const Vec2 cell = rect.size() / pipeline.viewport;
    const Vec2 pixel(std::floor(place.x * pipeline.viewport.x),
                     std::floor(place.y * pipeline.viewport.y));
    ui.painter.outline(rect_around(rect.at((pixel + 0.5) / pipeline.viewport), cell + 3.0),
                       ui.colors.mark, 0, 2);
  }
  draw_point_mark(ui, rect.at(place), traced.inside, has_grid ? 1.5 : 4.5);
}

// With a point being traced, the pointer moves it. Otherwise it swings the camera round its target.
void take_picture_pointer(Ui& ui, const Rect& rect, Kind kind, std::string_view id,
                          const Use& use) {
  const bool picks = traced_point(ui.state) && !is_locked(ui.state, "point");
  if (use.hovered && (picks || !is_locked(ui.state, "eye")))
    ui.result.cursor = picks ? Cursor::crosshair : Cursor::grab;
  if (!use.grabbed) return;
  const auto picked = [rect, kind](const State& now, const Vec2& position) {
    return with_point_picked(now, kind,
                             rect.fraction_at(rect.inset(0.1, 0.1).nearest_to(position)));
  };
  const auto move = [=, camera = ui.state.camera](const State& now, const DragInput& input) {
    State next = picks ? picked(now, input.position) : now;
    if (!picks) next.camera = orbited(camera, input.offset * Vec2(-0.3, 0.3));
    return command::Edit{next};
  };
  const auto tap = [=](const State& now, const Vec2& position) {
    State next = picks ? picked(now, position) : now;
    next.selected = kind;
    return command::Edit{next};
  };
  ui.start_drag({.id = std::string(id), .move = move, .tap = tap});
}

std::string_view reason_for_emptiness(Ui& ui, Kind kind) {
  const std::string_view reason = why_empty(ui.scene, ui.pipeline(kind));
  if (!reason.empty() && ui.state.scene == SceneId::file && shown_file(ui.state) == nullptr)
    return "This link's scene came from a file, which a link cannot carry. Drop the file here to "
           "see it.";
  const bool is_wide_open = kind == Kind::perspective && !ui.state.matrix && !ui.state.lens &&
                            lens_of(ui.state.frustum).fovy_degrees > 170;
  if (!reason.empty() || !is_wide_open ||
      !is_a_speck(objects_in_world(ui.state), ui.pipeline(kind)))
    return reason;
  return "The view is nearly 180° wide, so the scene is a speck. With the window fixed, a smaller "
         "near is a wider angle.";
}

Mat4 screen_from_ndc(const Rect& picture, const Pipeline& pipeline) {
  const Vec2 middle = picture.centre();
  Mat4 matrix = diagonal(Vec4(position_in_picture(picture, pipeline, {1, 1}) - middle, 1, 1));
  matrix[3] = Vec4(middle, 0, 1);
  return matrix;
}

}  // namespace

ViewId borrow_camera_view(Ui& ui, Kind kind) {
  const Vec2 viewport = ui.pipeline(kind).viewport;
  const Rect modest = ui.painter.snapped(Rect{0, 0, 320, 320}.fit(viewport.x / viewport.y));
  return ui.result.views.borrow(camera_view(ui, modest, kind));
}

void draw_camera_view(Ui& ui, const Rect& room, Kind kind) {
  const Pipeline& pipeline = ui.pipeline(kind);
  const Rect rect = ui.painter.snapped(room.fit(pipeline.viewport.x / pipeline.viewport.y));
  ui.result.camera_rects[index_of(kind)] = rect;
  ui.painter.picture(ui.result.views.add(camera_view(ui, rect, kind)), rect);
  ui.painter.outline(rect.inset(-1, -1), ui.colors.rule);

  const std::string_view id = kKindNames[index_of(kind)];
  const std::string_view empty = reason_for_emptiness(ui, kind);
  const Use use = ui.use(
      {.id = id,
       .role = ControlRole::view,
       .rect = rect,
       .label = fill("{} view", {kKindTitles[index_of(kind)]}),
       .text = empty,
       .hint = "W, A, S and D, or the arrows, walk the camera. Q and E lower and raise it."});
  take_picture_pointer(ui, rect, kind, id, use);
  walk_by_key(ui, id);
  ui.result.view_places.push_back(
      {id, rect, screen_from_ndc(rect, pipeline) * pipeline.clip_from_world()});

  ui.painter.clip_to(rect);
  const bool has_grid = ui.state.viewport && rect.width / pipeline.viewport.x >= kLeastCell;
  if (has_grid) draw_pixel_grid(ui, rect, pipeline.viewport);
  if (has_grid || ui.is_open(Pane::pixels)) draw_window_origin(ui, rect, pipeline.convention);
  if (ui.state.vanishing || ui.is_open(Pane::vanishing)) draw_vanishing(ui, rect, rect, kind);
  if (const std::optional<Vec4> point = traced_point(ui.state))
    draw_traced_point(ui, rect, pipeline, *point, has_grid);
  ui.painter.unclip();

  if (empty.empty()) return;
  const TextStyle style{.size = kSmallSize, .align = 0.5};
  const Rect column = rect_around(room.centre(), {std::min(room.width - 12, 240.0), 0});
  const Rect text =
      rect_around(room.centre(), {column.width, ui.type.paragraph(empty, column, style, false)});
  ui.painter.fill(text.inset(-6, -6), faded(ui.colors.pane, 0.9), 6);
  ui.type.paragraph(empty, text, style);
}

}  // namespace frustum
