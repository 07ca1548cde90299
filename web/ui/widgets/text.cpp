#include "web/ui/widgets/text.hpp"

#include "core/text/strings.hpp"
#include "web/ui/style/imgui_style.hpp"

namespace frustum {
namespace {

// Half way up a line of this height.
Rect plain_text(Ui& ui, std::string_view text, Font font, Color color, const Vec2& least_size) {
  const Slot slot(ui, std::max(least_size.x, ui.painter.width_of(text, font)), least_size.y);
  Style style(ui);
  style.font(font).color(ImGuiCol_Text, color);
  move_to(ui, slot.rect.at({0, 0.5}) - Vec2(0, ImGui::GetFontSize() / 2 / ui.painter.scale()));
  ImGui::TextUnformatted(text.data(), text.data() + text.size());
  return slot.rect;
}

}  // namespace

void heading(Ui& ui, std::string_view title, double height, double size) {
  const Rect rect = plain_text(ui, title, {Typeface::strong, size}, ui.colors.ink, {0, height});
  ui.report({.id = fill("heading:{}", {title}),
             .role = ControlRole::heading,
             .rect = rect,
             .label = title});
}

void caption(Ui& ui, std::string_view text, double width, double height) {
  plain_text(ui, text, {.size = kSmallSize}, ui.colors.muted, {width, height});
}

bool aside(Ui& ui, std::string_view text, double height) {
  const bool fits = ui.painter.width_of(text, {.size = kSmallSize}) <= room_on_line(ui);
  if (fits) caption(ui, text, 0, height);
  return fits;
}

void prose(Ui& ui, std::string_view id, std::string_view markup, Color color) {
  const TextStyle style{.color = color != 0 ? color : ui.colors.muted};
  const double height = ui.type.paragraph(markup, room_below(ui), style);
  ui.report({.id = id, .rect = reserve_line(ui, height), .label = markup});
}

}  // namespace frustum
