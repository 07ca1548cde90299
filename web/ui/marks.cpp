#include "web/ui/marks.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/scene/plane_moves.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {

void draw_handle(Ui& ui, const Vec2& position, Plane plane, bool lit) {
  constexpr double kRadius = 9.5;
  const Color color = ui.colors.of(plane);
  if (lit) ui.painter.disc(position, kRadius + 6, faded(color, 0.25));
  ui.painter.disc(position, kRadius + 1.5, ui.colors.pane);
  ui.painter.disc(position, kRadius, color);
  const std::string_view letter = kPlaneNames[index_of(plane)].substr(0, 1);
  const Font font{Typeface::italic, 17};
  // Each letter's own middle, from left to far.
  constexpr std::array kBaselines = {5.8, 3.8, 5.8, 5.0, 3.8, 4.2};
  const Vec2 origin =
      position + Vec2(-ui.painter.width_of(letter, font) / 2 - (letter == "f" ? 1 : 0),
                      kBaselines[index_of(plane)]);
  // Twice, since its thin strokes are faint on a colour.
  for (int i = 0; i < 2; ++i) ui.painter.glyphs(letter, origin, font, ui.colors.pane);
}

Rect handle_target(const Ui& ui, const Vec2& position) {
  return rect_around(position, Vec2(kHandleTarget / ui.request.zoom));
}

void report_handle(Ui& ui, const Vec2& position, Plane plane, std::string_view where) {
  const Kind kind = ui.state.selected;
  const std::string_view name = kPlaneNames[index_of(plane)];
  const double value = volume_of(ui.state, kind)[plane];
  const std::string id = fill("handle:{}{}", {name, where});
  const Use use = ui.report({.id = id,
                             .role = ControlRole::handle,
                             .rect = handle_target(ui, position),
                             .label = fill("Handle of the {} plane{}", {name, where}),
                             .text = format_short(value),
                             .value = value});
  if (use.focused && !ui.bench.drag) ui.light(kind, set_of(plane));
  if (const auto steps = ui.numeric_action(id, "step")) {
    ui.edit(with_plane_stepped(ui.state, kind, plane, *steps));
    ui.bench.has_dragged_a_plane = true;
  }
}

void start_plane_drag(Ui& ui, std::string_view id, const Stage& stage, const Grip& grip) {
  ui.start_drag(id, [](Workbench& bench, const DragInput& input) {
    if (input.tapped) return;
    bench.session.edit(bench.drag->plane->state_at(input.offset, input.shift));
    bench.has_dragged_a_plane = true;
  });
  ui.bench.drag->plane.emplace(ui.state, stage, grip);
}

bool can_move(const State& state, Plane plane) {
  return state.morph == 0 && !uses_given_matrix(state, state.selected) &&
         !is_locked(state, key_moved_by(state, state.selected, plane));
}

double grab_radius(const Ui& ui) { return ui.request.by_finger ? 22 : 14; }

void draw_point_mark(Ui& ui, const Vec2& position, bool kept, double radius) {
  ui.painter.disc(position, radius + 1.5, ui.colors.pane);
  ui.painter.ring(position, kept ? radius : radius - 0.8, ui.colors.mark, kept ? 0 : 1.6);
}

Vec2 position_in_picture(const Rect& picture, const Pipeline& pipeline, const Vec2& ndc) {
  return picture.at(picture_from_ndc(pipeline.convention, ndc));
}

void walk(Ui& ui, int move) {
  constexpr std::array kSteps = {Vec3(0, 0, 1), Vec3(-1, 0, 0), Vec3(0, 0, -1),
                                 Vec3(1, 0, 0), Vec3(0, -1, 0), Vec3(0, 1, 0)};
  State next = ui.state;
  next.camera = walked(next.camera, kSteps[move] * round_step(next.camera.distance() / 50));
  ui.edit(next);
  ui.bench.last_walk = move;
}

void walk_by_key(Ui& ui, std::string_view id) {
  const std::optional<std::string_view> key = ui.action(id, "key");
  if (!key) return;
  constexpr std::array<std::string_view, 12> kKeys = {
      "w",       "a",         "s",         "d",          "q",        "e",
      "arrowup", "arrowleft", "arrowdown", "arrowright", "pagedown", "pageup"};
  const auto index = std::find(kKeys.begin(), kKeys.end(), to_lower(*key)) - kKeys.begin();
  ui.result.action_was_taken = index < std::ssize(kKeys);
  if (ui.result.action_was_taken) walk(ui, index % 6);
}

ViewTarget view_target(Ui& ui, const Rect& rect, Color background) {
  const Vec2 pixels = rect.size() * ui.painter.scale();
  return {.size = {std::round(pixels.x), std::round(pixels.y)},
          .pixel_ratio = ui.painter.scale(),
          .background = background,
          .tiles = ui.colors.tiles};
}

}  // namespace frustum
