#include "web/ui/widgets/buttons.hpp"

#include <cmath>

namespace frustum {
namespace {

bool holds_mathematics(std::string_view label) { return label.find('$') != std::string_view::npos; }

}  // namespace

int chosen_index(const State& state, std::string_view key) {
  const Value value = find_parameter(key)->get(state);
  return value.is_absent() ? -1 : static_cast<int>(value.numbers[0]);
}

void imgui_button(Ui& ui, std::string_view label, const Vec2& size, const TextStyle& style) {
  const bool is_typeset = holds_mathematics(label);
  Style text(ui);
  text.color(ImGuiCol_Text, style.color).frame(0, size.y);
  if (style.strong) text.font({Typeface::strong, style.size});
  ImGui::Button(is_typeset ? "##typeset" : std::string(label).append("##").c_str(),
                ui.painter.whole_pixels(size));
  if (!is_typeset) return;
  TextStyle centred = style;
  centred.align = 0.5;
  ui.type.line(label,
               ui.painter.in_units(ImGui::GetItemRectMin(), ImGui::GetItemRectSize()).centre(),
               centred);
}

bool report_pressable(Ui& ui, const Control& control) {
  const bool hovered = ui.report_widget(control).hovered;
  if (control.disabled) return false;
  if (hovered) ui.result.cursor = Cursor::pointer;
  return ui.action(control.id, Verb::press).has_value();
}

double width_of(Ui& ui, const Button& button) {
  if (button.width > 0) return button.width;
  return std::ceil(ui.type.width_of(button.label, {.strong = button.look == Look::primary})) + 18;
}

bool button(Ui& ui, const Button& button) {
  const Palette& colors = ui.colors;
  const bool primary = button.look == Look::primary;
  const std::array backs = {colors.well, colors.well, colors.accent,
                            mixed(colors.pane, colors.accent, 0.18)};
  const Color back = backs[index_of(button.look)];
  const double width = width_of(ui, button);
  make_room(ui, width);
  Style style(ui);
  style.id(button.id).disabled(button.disabled);
  style.states(ImGuiCol_Button, button.look == Look::quiet ? 0 : back,
               mixed(back, colors.ink, 0.09));
  imgui_button(ui, button.label, {width, button.height},
               {.color = primary ? colors.pane : ink_unless_disabled(colors, button.disabled),
                .strong = primary});
  return report_pressable(ui, {.id = button.id,
                               .role = ControlRole::button,
                               .label = button.name.empty() ? button.label : button.name,
                               .disabled = button.disabled});
}

bool checkbox(Ui& ui, std::string_view id, std::string_view label, bool on, bool disabled) {
  constexpr double kSide = 16, kBeforeLabel = 7;
  const Palette& colors = ui.colors;
  const Slot slot(ui, kSide + kBeforeLabel + ui.type.width_of(label) + 4);
  const Color ticked = disabled ? colors.muted : colors.accent;
  const Color ink = ink_unless_disabled(colors, disabled);
  const bool is_typeset = holds_mathematics(label);
  Style style(ui);
  style.id(id).disabled(disabled).frame(0, kSide).color(ImGuiCol_Text, ink);
  style.length(ImGuiStyleVar_FrameRounding, 4).length(ImGuiStyleVar_FrameBorderSize, on ? 0 : 1);
  style.lengths(ImGuiStyleVar_ItemInnerSpacing, {kBeforeLabel, 0});
  style.color(ImGuiCol_Border, colors.muted);
  style.states(ImGuiCol_FrameBg, on ? ticked : 0, on ? ticked : faded(colors.accent, 0.18));
  move_to(ui, slot.rect.at({0, 0.5}) - Vec2(-1, kSide / 2));
  // ImGui ticks its own copy at once. The state's tick follows the DOM's press.
  bool shown = on;
  ImGui::Checkbox(is_typeset ? "##typeset" : std::string(label).c_str(), &shown);
  if (is_typeset)
    ui.type.line(label, slot.rect.at({0, 0.5}) + Vec2(1 + kSide + kBeforeLabel, 0), {.color = ink});
  return report_pressable(ui, {.id = id,
                               .role = ControlRole::toggle,
                               .rect = slot.rect,
                               .label = label,
                               .value = on,
                               .disabled = disabled});
}

void checkbox(Ui& ui, std::string_view key, std::string_view label) {
  const bool on = chosen_index(ui.state, key) == 1;
  if (checkbox(ui, key, label, on, is_locked(ui.state, key))) ui.set(key, on ? 0 : 1);
}

}  // namespace frustum
