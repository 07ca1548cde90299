#include "web/ui/widgets/slider.hpp"

#include "web/ui/style/imgui_style.hpp"

namespace frustum {

Rect slider(Ui& ui, const Slider& slider) {
  constexpr double kKnob = 16;
  const double position = std::clamp(slider.position, 0.0, 1.0);
  const Color color = slider.disabled ? ui.colors.muted : ui.colors.accent;
  const Slot slot(ui, slider.width);
  const Rect track = rect_around(slot.rect.centre(), {slot.rect.width - kKnob - 2, 4});
  const Vec2 knob = track.at({position, 0.5});
  ui.painter.fill(track, ui.colors.rule, 2);
  ui.painter.fill({track.x, track.y, knob.x - track.x, track.height}, color, 2);

  // ImGui's frame is the whole slot, to be easy to hit. Its grab is as tall, so a disc stands in.
  const float beyond_track = ui.painter.device({kKnob / 2, 0}).x + 2;
  Style style(ui);
  style.id(slider.id).disabled(slider.disabled).frame(0, slot.rect.height);
  style.length(ImGuiStyleVar_GrabMinSize, kKnob).length(ImGuiStyleVar_FrameBorderSize, 0);
  ImGui::SetCursorScreenPos(ui.painter.device({track.x, slot.rect.y}) - ImVec2(beyond_track, 0));
  ImGui::SetNextItemWidth(ui.painter.device(track.size()).x + 2 * beyond_track);
  auto slid = static_cast<float>(position);
  ImGui::SliderFloat("##slider", &slid, 0, 1, "",
                     ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
  const Use use = ui.report_widget({.id = slider.id,
                                    .role = ControlRole::slider,
                                    .rect = slot.rect,
                                    .label = slider.name,
                                    .text = slider.text,
                                    .value = position,
                                    .least = 0,
                                    .greatest = 1,
                                    .disabled = slider.disabled});
  ui.painter.disc(knob, kKnob / 2 + (use.is_touched() ? 1 : 0), color);
  ui.painter.disc(knob, 3.5, ui.colors.pane);
  if (slider.disabled) return track;

  if (use.hovered) ui.result.cursor = Cursor::pointer;
  if (use.grabbed) {
    const auto move = [moved_to = slider.moved_to, start = ui.state](const State&,
                                                                     const DragInput& input) {
      return command::Edit{moved_to(start, input.position.x)};
    };
    ui.start_drag({.id = std::string(slider.id), .move = move, .is_moved_by_widget = true});
  }
  if ((use.grabbed || use.dragged) && ImGui::IsItemEdited())
    ui.send(command::MoveDrag{{.position = {slid, 0}}});
  if (const auto steps = ui.numeric_action(slider.id, Verb::step))
    ui.edit(slider.moved_to(ui.state, std::clamp(position + *steps / 30, 0.0, 1.0)));
  return track;
}

}  // namespace frustum
