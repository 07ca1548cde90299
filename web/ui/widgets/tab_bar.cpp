#include "web/ui/widgets/tab_bar.hpp"

#include <imgui_internal.h>

#include <cmath>

#include "web/ui/widgets/buttons.hpp"

namespace frustum {
namespace {

// Returns whether it was pressed. `expected` is where it belongs.
bool tab_item(Ui& ui, const TabLabel& tab, const Rect& expected) {
  const Font font{tab.open ? Typeface::strong : Typeface::text};
  const double padding = std::floor((expected.width - ui.painter.width_of(tab.title, font)) / 2);
  const ImVec2 size = ui.painter.whole_pixels(expected.size());
  Style style(ui);
  style.font(font).disabled(tab.disabled);
  style.color(ImGuiCol_Text, tab.open ? ui.colors.ink : ui.colors.muted);
  style.color(ImGuiCol_TabHovered, tab.open ? 0 : faded(ui.colors.ink, 0.05));
  // Each title is centred in its own tab.
  ImGui::GetCurrentTabBar()->FramePadding.x =
      std::max(0.0F, ui.painter.whole_pixels({padding, 0}).x - 1);
  ImGui::SetNextItemWidth(size.x);
  const ImGuiTabItemFlags flags = ImGuiTabItemFlags_NoTooltip | ImGuiTabItemFlags_NoPushId |
                                  (tab.open ? ImGuiTabItemFlags_SetSelected : 0);
  if (ImGui::BeginTabItem(std::string(tab.title).c_str(), nullptr, flags)) ImGui::EndTabItem();
  // A tab bar lays itself out from what it was given the pass before.
  const ImVec2 start = ui.painter.whole_pixels(expected.at({0, 0}));
  ui.result.needs_another_pass |=
      std::abs(ImGui::GetItemRectMin().x - start.x) > 1.5 || ImGui::GetItemRectSize().x != size.x;
  if (tab.open) {
    ui.painter.fill({expected.x + 4, expected.bottom() - 2, expected.width - 8, 2},
                    ui.colors.accent);
  }
  return report_pressable(ui, {.id = tab.id,
                               .role = ControlRole::tab,
                               .rect = expected,
                               .label = tab.title,
                               .value = tab.open,
                               .disabled = tab.disabled});
}

}  // namespace

std::optional<int> tab_bar(Ui& ui, const Rect& row, std::span<const TabLabel> tabs, bool spreads) {
  // An open tab's title is bolder, and each has room for that.
  const auto title_width = [&ui](const TabLabel& tab) {
    return ui.painter.width_of(tab.title, {Typeface::strong});
  };
  double spare = row.width - 1;
  for (const TabLabel& tab : tabs) spare -= title_width(tab);
  const double padding = std::min(spare / tabs.size(), spreads ? kInfinity : 24);

  std::optional<int> pressed;
  Style style(ui);
  style.id(tabs.front().id).frame(0, row.height);
  move_to(ui, row.at({0, 0}));
  if (!ImGui::BeginTabBar("##tabs", ImGuiTabBarFlags_NoTooltip)) return pressed;
  Rect rest = ui.painter.snapped(row);
  for (int i = 0; i < std::ssize(tabs); ++i) {
    const double scale = ui.painter.scale();
    const double width =
        std::max(1.0, std::floor((title_width(tabs[i]) + padding) * scale)) / scale;
    if (tab_item(ui, tabs[i], rest.cut_left(width))) pressed = i;
  }
  ImGui::EndTabBar();
  return pressed;
}

}  // namespace frustum
