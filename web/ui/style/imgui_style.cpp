#include "web/ui/style/imgui_style.hpp"

#include <cassert>

#include "core/math/rounding.hpp"

namespace frustum {

void set_imgui_style(const Palette& colors, double scale) {
  ImGuiStyle& style = ImGui::GetStyle();
  const auto pixels = [scale](double units) {
    return static_cast<float>(round_half_up(units * scale));
  };
  const float hairline = std::max(1.0F, pixels(0.99));
  style.WindowPadding = {pixels(kPadding), pixels(kGap)};
  style.WindowMinSize = {1, 1};
  style.WindowBorderSize = style.ChildBorderSize = style.PopupBorderSize = hairline;
  style.WindowRounding = style.PopupRounding = pixels(8);
  style.ChildRounding = pixels(10);
  style.FrameRounding = style.TabRounding = pixels(kControlRadius);
  style.FrameBorderSize = colors.outlines_controls ? hairline : 0;
  style.TabBarBorderSize = 0;
  style.ItemSpacing = {pixels(kSpacing), pixels(kSpacing)};
  style.ItemInnerSpacing = {0, 0};
  style.CellPadding = {pixels(kGap / 2), pixels(2)};
  style.DisplaySafeAreaPadding = style.DisplayWindowPadding = {0, 0};
  // A disabled control has colours of its own, which keep their contrast.
  style.DisabledAlpha = 1;
  // Half of this is a tap, which starts typing.
  ImGui::GetIO().MouseDragThreshold = pixels(8);

  for (ImVec4& color : style.Colors) color = {0, 0, 0, 0};
  const auto set = [&style](ImGuiCol which, Color color) {
    style.Colors[which] = ImGui::ColorConvertU32ToFloat4(color);
  };
  set(ImGuiCol_Text, colors.ink);
  set(ImGuiCol_ChildBg, colors.pane);
  set(ImGuiCol_PopupBg, colors.pane);
  set(ImGuiCol_Border, colors.rule);
  set(ImGuiCol_CheckMark, colors.pane);
}

Style::~Style() {
  if (has_id_) ImGui::PopID();
  if (is_disabled_) ImGui::EndDisabled();
  if (has_font_) ImGui::PopFont();
  ImGui::PopStyleVar(variables_);
  ImGui::PopStyleColor(colors_);
}

Style& Style::color(ImGuiCol which, Color value) {
  ImGui::PushStyleColor(which, value);
  ++colors_;
  return *this;
}

Style& Style::states(ImGuiCol which, Color rest, Color touched) {
  return color(which, rest).color(which + 1, touched).color(which + 2, touched);
}

Style& Style::length(ImGuiStyleVar which, double value) {
  ImGui::PushStyleVar(which, static_cast<float>(round_half_up(value * ui_.painter.scale())));
  ++variables_;
  return *this;
}

Style& Style::lengths(ImGuiStyleVar which, const Vec2& value) {
  ImGui::PushStyleVar(which, ui_.painter.whole_pixels(value));
  ++variables_;
  return *this;
}

Style& Style::frame(double side_padding, double height) {
  const ImVec2 wanted = ui_.painter.whole_pixels({side_padding, height});
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {wanted.x, (wanted.y - ImGui::GetFontSize()) / 2});
  ++variables_;
  return *this;
}

Style& Style::font(Font font) {
  assert(!has_font_);
  ImGui::PushFont(ui_.painter.fonts().to_draw(font));
  has_font_ = true;
  return *this;
}

Style& Style::disabled(bool is_disabled) {
  assert(!is_disabled_);
  if (is_disabled) ImGui::BeginDisabled();
  is_disabled_ = is_disabled;
  return *this;
}

Style& Style::id(std::string_view name) {
  assert(!has_id_);
  ImGui::PushID(name.data(), name.data() + name.size());
  has_id_ = true;
  return *this;
}

Color ink_unless_disabled(const Palette& colors, bool disabled) {
  return disabled ? mixed(colors.muted, colors.pane, 0.4) : colors.ink;
}

}  // namespace frustum
