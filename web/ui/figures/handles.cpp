#include "web/ui/figures/handles.hpp"

#include "core/scene/plane_moves.hpp"
#include "core/state/locks.hpp"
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
  return rect_around(position, Vec2(std::max(kHandleTarget / ui.request.magnification, 28.0)));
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
                             .text = ui.request.controls != nullptr ? format_short(value) : "",
                             .value = value});
  if (use.focused && !ui.ui_state.drag) ui.light(kind, set_of(plane));
  if (const auto steps = ui.numeric_action(id, Verb::step))
    ui.edit(with_plane_stepped(ui.state, kind, plane, *steps));
}

Drag plane_drag(const Ui& ui, std::string_view id, const VolumeOnScreen& seen,
                const PlanePoint& held) {
  const PlaneDrag plane(ui.state, seen, held);
  return {.id = std::string(id),
          .move =
              [plane](const State&, const DragInput& input) {
                return command::Edit{plane.state_at(input.offset, input.shift)};
              },
          .plane = plane};
}

bool can_move(const State& state, Plane plane) {
  if (state.morph > 0 || uses_given_matrix(state, state.selected)) return false;
  // A lock on another key may pin this plane too, so try a step.
  return !has_locks(state) ||
         locks_allow(state, with_plane_stepped(state, state.selected, plane, -1),
                     key_moved_by(state, state.selected, plane));
}

double grab_radius(const Ui& ui) { return ui.request.by_finger ? 22 : 14; }

}  // namespace frustum
