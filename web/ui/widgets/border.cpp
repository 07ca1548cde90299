#include "web/ui/widgets/border.hpp"

#include <cmath>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {

void draggable_border(Ui& ui, const Border& border) {
  constexpr double kKeyStep = 16;
  const std::string id = fill("border:{}", {format_exact(border.index)});
  const double share =
      (border.shift - border.range.least) / (border.range.greatest - border.range.least);
  const Use use = ui.use({.id = id,
                          .role = ControlRole::border,
                          .rect = border.rect,
                          .label = border.name,
                          .hint = "The arrows move it, and Enter puts it back.",
                          .value = std::round(100 * share),
                          .least = 0,
                          .greatest = 100});
  if (use.is_touched()) {
    const Rect bar = border.is_upright ? border.rect.inset(2.5, 8) : border.rect.inset(8, 2.5);
    ui.painter.fill(bar, ui.colors.accent, 1.5);
  }
  if (use.hovered || use.dragged)
    ui.result.cursor = border.is_upright ? Cursor::sideways : Cursor::up_and_down;

  const auto moved_by = [border](double length) {
    return command::MoveBorder{
        border.index, std::clamp(border.shift + length, border.range.least, border.range.greatest)};
  };
  if (use.grabbed) {
    const int axis = border.is_upright ? 0 : 1;
    ui.start_drag({.id = id, .move = [moved_by, axis](const State&, const DragInput& input) {
                     return moved_by(input.offset[axis]);
                   }});
  }
  // A step up is toward the top of the screen.
  if (const auto steps = ui.numeric_action(id, Verb::step))
    ui.send(moved_by(*steps * (border.is_upright ? kKeyStep : -kKeyStep)));
  if (ui.action(id, Verb::press)) ui.send(command::MoveBorder{border.index, 0});
}

}  // namespace frustum
