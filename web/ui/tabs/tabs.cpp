#include "web/ui/tabs/tabs.hpp"

#include <utility>

#include "core/text/strings.hpp"
#include "web/ui/layout.hpp"

namespace frustum {
namespace {

constexpr double kStripHeight = 30;
// The first screen gives its room to the pictures. The other tabs share one height, so that the
// strip stays under the pointer.
constexpr double kWideCameraHeight = 134;
constexpr double kWideHeight = 204;

struct Tab {
  std::string_view title;
  void (*draw)(Ui&, TabArea);
  // At 320 pixels, and just short of wide.
  std::array<double, 2> narrow_heights;
};
// In the order of Pane.
constexpr std::array<Tab, kPaneCount - kFirstTab> kTabs = {
    {{"Camera", draw_camera_tab, {330, 170}},
     {"Point", draw_point_tab, {490, 340}},
     {"Top and side", draw_diagrams_tab, {400, 400}},
     {"NDC", draw_ndc_tab, {350, 290}},
     {"Depth", draw_depth_tab, {560, 350}},
     {"Vanishing", draw_vanishing_tab, {400, 340}},
     {"Pixels", draw_pixels_tab, {400, 290}},
     {"Conventions", draw_conventions_tab, {440, 360}}}};

std::vector<int> shown_tabs(const State& state) {
  std::vector<int> tabs;
  for (int i = 0; i < std::ssize(kTabs); ++i) {
    if (state.shows(static_cast<Pane>(kFirstTab + i))) tabs.push_back(i);
  }
  return tabs;
}

int strip_rows(const State& state, double width) {
  return shown_tabs(state).size() * 84 > width ? 2 : 1;
}

// A morphed world has no handles, and only the NDC tab can turn it back.
void switch_to(Ui& ui, Pane tab) {
  State next = ui.state;
  if (ui.is_open(Pane::ndc)) next.morph = 0;
  if (std::exchange(ui.bench.morph_is_playing, false)) ui.bench.session.end_gesture();
  next.tab = tab;
  ui.edit(next);
}

void draw_strip(Ui& ui, const Rect& row, std::span<const int> tabs, bool spreads) {
  double words = 0;
  for (const int tab : tabs) words += ui.type.width_of(kTabs[tab].title, {.strong = true});
  const double padding = spreads ? (row.width - words) / tabs.size()
                                 : std::min(24.0, (row.width - words) / tabs.size());
  ui.painter.fill({row.x, row.bottom() - 1, row.width, 1}, ui.colors.rule);
  Rect rest = row;
  for (const int tab : tabs) {
    const std::string_view title = kTabs[tab].title;
    const Rect rect = rest.cut_left(ui.type.width_of(title, {.strong = true}) + padding);
    const bool open = ui.is_open(static_cast<Pane>(kFirstTab + tab));
    const bool disabled = !open && is_locked(ui.state, "tab");
    const std::string id = fill("tab:{}", {kPaneNames[kFirstTab + tab]});
    const Use use = ui.use({.id = id,
                            .role = ControlRole::tab,
                            .rect = rect,
                            .label = title,
                            .value = open,
                            .disabled = disabled});
    if (ui.action(id, "press") && !open) switch_to(ui, static_cast<Pane>(kFirstTab + tab));
    if (open) ui.painter.fill({rect.x + 4, rect.bottom() - 2, rect.width - 8, 2}, ui.colors.accent);
    ui.type.line(title, rect.centre(),
                 {.color = open || use.hovered ? ui.colors.ink : ui.colors.muted,
                  .align = 0.5,
                  .strong = open});
  }
}

}  // namespace

double tabs_height(const State& state, double width) {
  const double chrome = strip_rows(state, width) * kStripHeight + 2 * kGap + 2;
  if (width >= kWideTabs)
    return chrome + (open_tab(state) == Pane::camera ? kWideCameraHeight : kWideHeight);
  const auto& heights =
      kTabs[index_of(open_tab(state).value_or(Pane::camera)) - kFirstTab].narrow_heights;
  return chrome + heights[width < 560 ? 0 : 1];
}

void draw_tabs(Ui& ui, const Rect& rect) {
  Rect inside = card(ui, rect);
  inside.cut_top(-6);
  const std::vector<int> tabs = shown_tabs(ui.state);
  const int rows = strip_rows(ui.state, rect.width);
  const std::size_t per_row = (tabs.size() + rows - 1) / rows;
  for (std::size_t first = 0; first < tabs.size(); first += per_row) {
    draw_strip(ui, inside.cut_top(kStripHeight),
               std::span(tabs).subspan(first, std::min(per_row, tabs.size() - first)), rows > 1);
  }
  inside.cut_top(kGap);
  kTabs[index_of(open_tab(ui.state).value_or(Pane::camera)) - kFirstTab].draw(
      ui, {inside, rect.width >= kWideTabs});
}

}  // namespace frustum
