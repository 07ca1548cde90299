#include "web/ui/widgets/tooltip.hpp"

#include <utility>

namespace frustum {
namespace {

Rect page_inside(const Ui& ui) {
  return Rect{0, 0, ui.request.size.x, ui.request.size.y}.inset(4, 4);
}

// Opens the tooltip's window, and returns where it is. ImGui::EndTooltip closes it.
Rect begin_tooltip(Ui& ui, const Rect& about, const Vec2& size) {
  const Rect page = page_inside(ui);
  const bool above = about.bottom() + kGap + size.y > page.bottom();
  const Vec2 wanted(about.centre().x,
                    above ? about.y - kGap - size.y / 2 : about.bottom() + kGap + size.y / 2);
  const Rect rect =
      ui.painter.snapped(rect_around(page.inset(size.x / 2, size.y / 2).nearest_to(wanted), size));
  ImGui::SetNextWindowPos(ui.painter.whole_pixels(rect.at({0, 0})));
  ImGui::SetNextWindowSize(ui.painter.whole_pixels(rect.size()));
  // The window's frame is drawn as it opens, so its darker rim is needed only until then.
  const Color rim = mixed(ui.colors.rule, ui.colors.muted, 0.4);
  ImVec4& border = ImGui::GetStyle().Colors[ImGuiCol_Border];
  const ImVec4 usual = std::exchange(border, ImGui::ColorConvertU32ToFloat4(rim));
  ImGui::BeginTooltip();
  border = usual;
  ui.result.needs_another_pass |= ImGui::IsWindowAppearing();
  // A soft shadow, outside the window.
  ImGui::GetWindowDrawList()->PushClipRectFullScreen();
  for (const double spread : {1.0, 2.0, 3.0})
    ui.painter.outline(rect.inset(-spread, -spread), faded(rgb(0), 0.035), 8 + spread,
                       2 * spread - 1);
  ImGui::GetWindowDrawList()->PopClipRect();
  return rect;
}

}  // namespace

void name_tooltip(Ui& ui, const Rect& about, std::string_view name) {
  const TextStyle style{.size = kSmallSize, .align = 0.5};
  const Rect rect = begin_tooltip(ui, about, {ui.type.width_of(name, style) + 20, 26});
  ui.type.line(name, rect.centre(), style);
  ImGui::EndTooltip();
}

void equation_tooltip(Ui& ui, const Rect& about, std::span<const WrittenEntry> equation,
                      std::string_view sentence) {
  // In ems.
  constexpr double kEqualsRoom = 1.65;
  constexpr double kSize = 14.5, kEquationHeight = 42;
  double ems = -kEqualsRoom;
  for (const WrittenEntry& entry : equation)
    ems += ui.type.width_of(entry, kSize) / kSize + kEqualsRoom;
  const double width = std::min(page_inside(ui).width, std::max(330.0, ems * kSize + 2 * kPadding));
  const double text_width = width - 2 * kPadding;
  const double size = fitting_size({ems, 1}, {text_width + 0.5, kSize}, kSize);
  const double text_height = ui.type.paragraph(sentence, {0, 0, text_width}, {}, false);

  Rect inside = begin_tooltip(ui, about, {width, text_height + kEquationHeight + 2 * kGap})
                    .inset(kPadding, kGap);
  Vec2 at = inside.cut_top(kEquationHeight).centre() - Vec2(ems * size / 2, 0);
  for (const WrittenEntry& entry : equation) {
    const double entry_width = ui.type.width_of(entry, size);
    if (&entry != equation.data())
      ui.type.entry({.above = "="}, at - Vec2(kEqualsRoom * size / 2, 0), size, ui.colors.ink);
    ui.type.entry(entry, at + Vec2(entry_width / 2, 0), size, ui.colors.ink);
    at.x += entry_width + kEqualsRoom * size;
  }
  ui.type.paragraph(sentence, {inside.x, inside.y, text_width, text_height});
  ImGui::EndTooltip();
}

}  // namespace frustum
