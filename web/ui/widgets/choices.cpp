#include "web/ui/widgets/choices.hpp"

#include <cmath>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr double kSegmentPadding = 8;
// Between the row's well and its buttons.
constexpr double kSegmentRim = 2;

bool segment(Ui& ui, const Segments& row, int index, const Rect& rect) {
  const Palette& colors = ui.colors;
  const bool chosen = index == row.chosen;
  const std::string id = fill("{}:{}", {row.id, format_exact(index)});
  const Color raised = colors.is_dark ? mixed(colors.well, colors.ink, 0.1) : colors.pane;
  Style style(ui);
  style.id(id).disabled(row.disabled);
  style.length(ImGuiStyleVar_FrameRounding, kControlRadius - 1);
  style.length(ImGuiStyleVar_FrameBorderSize, !chosen ? 0 : colors.outlines_controls ? 2 : 1);
  style.color(ImGuiCol_Border, mixed(colors.rule, colors.muted, 0.55));
  style.states(ImGuiCol_Button, chosen ? raised : 0, chosen ? raised : faded(colors.ink, 0.07));
  const Color color = chosen         ? colors.ink
                      : row.disabled ? ink_unless_disabled(colors, true)
                                     : colors.muted;
  const Rect face = ui.painter.snapped(rect.inset(0, kSegmentRim));
  move_to(ui, face.at({0, 0}));
  imgui_button(ui, row.labels[index], face.size(), {.color = color, .one_color = true});
  return report_pressable(ui, {.id = id,
                               .role = ControlRole::toggle,
                               .rect = rect,
                               .label = fill("{}: {}", {row.name, row.labels[index]}),
                               .value = chosen,
                               .disabled = row.disabled});
}

}  // namespace

double width_of(Ui& ui, const Segments& segments) {
  double width = 2 * kSegmentRim;
  for (const std::string_view label : segments.labels)
    width += ui.type.width_of(label) + 2 * kSegmentPadding;
  return std::ceil(width);
}

std::optional<int> segments(Ui& ui, const Segments& row) {
  const double natural = width_of(ui, row);
  const Slot slot(ui, std::min(natural, ImGui::GetContentRegionAvail().x / ui.painter.scale()),
                  row.height);
  ui.painter.fill(slot.rect, ui.colors.well, kControlRadius + 1);
  if (ui.colors.outlines_controls)
    ui.painter.outline(slot.rect, ui.colors.rule, kControlRadius + 1);
  const double squeeze = (natural - slot.rect.width) / row.labels.size();
  Rect rest = slot.rect.inset(kSegmentRim, 0);
  std::optional<int> picked;
  for (int i = 0; i < std::ssize(row.labels); ++i) {
    const double width = ui.type.width_of(row.labels[i]) + 2 * kSegmentPadding - squeeze;
    if (segment(ui, row, i, rest.cut_left(width))) picked = i;
  }
  return picked;
}

Segments segments_for(Ui& ui, std::string_view key, std::span<const std::string_view> labels) {
  return {.id = key,
          .labels = labels,
          .chosen = chosen_index(ui.state, key),
          .disabled = is_locked(ui.state, key),
          .name = find_parameter(key)->label};
}

void segments(Ui& ui, std::string_view key, std::span<const std::string_view> labels) {
  if (const auto picked = segments(ui, segments_for(ui, key, labels))) ui.set(key, *picked);
}

std::optional<int> menu(Ui& ui, const Vec2& size, std::string_view key,
                        std::span<const std::string_view> labels) {
  const Palette& colors = ui.colors;
  const int chosen = chosen_index(ui.state, key);
  const bool disabled = is_locked(ui.state, key);
  const Slot slot(ui, size.x, size.y);
  Style style(ui);
  style.id(key).disabled(disabled).frame(9, size.y).length(ImGuiStyleVar_FrameBorderSize, 1);
  style.states(ImGuiCol_Button, colors.pane, colors.well);
  style.color(ImGuiCol_Text, ink_unless_disabled(colors, disabled));
  move_to(ui, slot.rect.at({0, 0}));
  ImGui::PushStyleVar(ImGuiStyleVar_ButtonTextAlign, {0, 0.5});
  ImGui::Button(std::string(labels[chosen]).c_str(), ui.painter.whole_pixels(size));
  ImGui::PopStyleVar();
  report_pressable(ui, {.id = key,
                        .role = ControlRole::choice,
                        .label = find_parameter(key)->label,
                        .value = chosen,
                        .options = labels,
                        .disabled = disabled});
  const Vec2 tip = slot.rect.at({1, 0.5}) + Vec2(-12, 2);
  ui.painter.polyline(std::array{tip + Vec2(-3.5, -3.5), tip, tip + Vec2(3.5, -3.5)}, colors.muted,
                      1.4);

  const std::optional<double> index = ui.numeric_action(key, Verb::choose);
  if (disabled || !index || *index < 0 || *index >= labels.size()) return std::nullopt;
  return static_cast<int>(*index);
}

}  // namespace frustum
