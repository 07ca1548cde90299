#include "web/ui/widgets/icon_button.hpp"

#include "web/ui/widgets/tooltip.hpp"

namespace frustum {
namespace {

void draw_icon(Ui& ui, Icon icon, const Vec2& centre, Color color) {
  // Points are measured from the centre. `mirror` turns them over on either axis.
  const auto stroke = [&](std::initializer_list<Vec2> points, const Vec2& mirror = Vec2(1)) {
    std::vector<Vec2> placed;
    for (const Vec2& point : points) placed.push_back(centre + point * mirror);
    ui.painter.polyline(placed, color, 1.3);
  };
  switch (icon) {
    case Icon::undo:
    case Icon::redo: {
      const Vec2 way(icon == Icon::redo ? -1 : 1, 1);
      stroke({{-6, -2.5}, {2, -2.5}, {4.6, -1.4}, {5.8, 1.2}, {4.6, 3.9}, {2, 5}, {-2, 5}}, way);
      return stroke({{-2.5, -6}, {-6, -2.5}, {-2.5, 1}}, way);
    }
    case Icon::enlarge:
    case Icon::shrink:
      for (const Vec2& way : {Vec2(1, -1), Vec2(-1, 1)}) {
        stroke({{1.5, 1.5}, {5, 5}}, way);
        if (icon == Icon::enlarge) stroke({{1.5, 5}, {5, 5}, {5, 1.5}}, way);
        if (icon == Icon::shrink) stroke({{1.5, 5}, {1.5, 1.5}, {5, 1.5}}, way);
      }
      return;
    case Icon::copy:
      stroke({{-5.5, -2.5}, {2.5, -2.5}, {2.5, 5.5}, {-5.5, 5.5}, {-5.5, -2.5}});
      return stroke({{-2.5, -5.5}, {5.5, -5.5}, {5.5, 2.5}});
    case Icon::present:
      stroke({{-7, -6}, {7, -6}, {7, 3}, {-7, 3}, {-7, -6}});
      return stroke({{-3.5, 7}, {0, 3}, {3.5, 7}});
    case Icon::full_screen:
      for (const Vec2& way : {Vec2(1, 1), Vec2(1, -1), Vec2(-1, 1), Vec2(-1, -1)})
        stroke({{2.5, 5.5}, {6.5, 5.5}, {6.5, 2}}, way);
  }
}

}  // namespace

bool icon_button(Ui& ui, const IconButton& button) {
  const Palette& colors = ui.colors;
  const bool is_on = button.on.value_or(false);
  const Color back = is_on ? mixed(colors.pane, colors.accent, 0.18) : colors.well;
  const Slot slot(ui, button.side, button.side);
  bool pressed = false, is_pointed_at = false;
  {
    Style style(ui);
    style.id(button.id).disabled(button.disabled);
    style.states(ImGuiCol_Button, is_on ? back : 0, mixed(back, colors.ink, 0.09));
    move_to(ui, slot.rect.at({0, 0}));
    imgui_button(ui, "", slot.rect.size(), {});
    is_pointed_at = ImGui::IsItemHovered() && !ui.ui_state.drag && !ui.request.by_finger;
    pressed = report_pressable(ui, {.id = button.id,
                                    .role = button.on ? ControlRole::toggle : ControlRole::button,
                                    .label = button.name,
                                    .value = button.on,
                                    .disabled = button.disabled});
  }
  const Color color = button.disabled ? faded(colors.ink, 0.28)
                      : is_on         ? colors.accent
                                      : colors.muted;
  draw_icon(ui, button.icon, slot.rect.centre(), color);
  if (is_pointed_at || ui.request.focused == button.id) name_tooltip(ui, slot.rect, button.name);
  return pressed;
}

}  // namespace frustum
