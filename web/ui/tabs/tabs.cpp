// The pane that holds the tabs, and the table of them.
#include "web/ui/tabs/tabs.hpp"

#include "core/text/strings.hpp"
#include "web/ui/layout/layout.hpp"
#include "web/ui/widgets/pane_window.hpp"
#include "web/ui/widgets/tab_bar.hpp"

namespace frustum {
namespace {

constexpr double kBarRowHeight = 30;
// The first screen gives its room to the pictures. The other tabs share one height, so that the
// bar stays under the pointer.
constexpr double kWideCameraHeight = 124;
constexpr double kWideHeight = 208;

struct Tab {
  std::string_view title;
  void (*draw)(Ui&, TabArea);
  // At 320 pixels, and just short of wide.
  std::array<double, 2> narrow_heights;
};
// In the order of Pane.
constexpr std::array<Tab, kPaneCount - kFirstTab> kTabs = {
    {{"Camera", draw_camera_tab, {340, 170}},
     {"Point", draw_point_tab, {560, 340}},
     {"Top and side", draw_diagrams_tab, {400, 400}},
     {"NDC", draw_ndc_tab, {360, 300}},
     {"Depth", draw_depth_tab, {580, 360}},
     {"Vanishing", draw_vanishing_tab, {400, 340}},
     {"Pixels", draw_pixels_tab, {420, 310}},
     {"Conventions", draw_conventions_tab, {450, 370}},
     {"Model", draw_model_tab, {450, 330}},
     {"View", draw_view_tab, {370, 300}},
     {"Lens", draw_lens_tab, {470, 300}},
     {"Files", draw_files_tab, {290, 210}}}};

const Tab& tab_of(Pane pane) { return kTabs[index_of(pane) - kFirstTab]; }

// The tabs that are shown, in as few rows as hold them. The layout needs this before any font
// exists, so a title's width is reckoned from its letters.
std::vector<std::vector<Pane>> rows_of_tabs(const State& state, double pane_width) {
  const auto width_of = [](Pane tab) { return 7.0 * tab_of(tab).title.size() + 12; };
  std::vector<Pane> shown;
  double total = 0;
  for (int i = kFirstTab; i < kPaneCount; ++i) {
    const auto tab = static_cast<Pane>(i);
    if (!state.shows(tab) && open_tab(state) != tab) continue;
    shown.push_back(tab);
    total += width_of(tab);
  }
  const double room = std::max(100.0, pane_width - 2 * kPadding - 2 * kIconSide + 4);
  const int count = static_cast<int>(std::ceil(total / room));
  std::vector<std::vector<Pane>> rows(count);
  double before = 0;
  for (const Pane tab : shown) {
    // It goes in the row that its middle falls in.
    rows[static_cast<int>((before + width_of(tab) / 2) / total * count)].push_back(tab);
    before += width_of(tab);
  }
  return rows;
}

void switch_to(Ui& ui, Pane tab) {
  State next = ui.state;
  // A morphed world has no handles, and only the NDC tab can turn it back.
  if (ui.is_open(Pane::ndc)) next.morph = 0;
  next.tab = tab;
  if (next.zoom) next.zoom = kTabsPane;
  ui.edit(next);
}

void draw_bar_row(Ui& ui, const Rect& row, std::span<const Pane> tabs, bool spreads) {
  std::vector<TabLabel> labels;
  for (const Pane tab : tabs) {
    labels.push_back({.id = fill("tab:{}", {kPaneNames[index_of(tab)]}),
                      .title = tab_of(tab).title,
                      .open = ui.is_open(tab),
                      .disabled = !ui.is_open(tab) && is_locked(ui.state, "tab")});
  }
  ui.painter.fill({row.x, row.bottom() - 1, row.width, 1}, ui.colors.rule);
  Rect room = row;
  room.cut_right(2 * kIconSide - 4);
  const std::optional<int> pressed = tab_bar(ui, room, labels, spreads);
  if (pressed && !labels[*pressed].open) switch_to(ui, tabs[*pressed]);
}

}  // namespace

WordsAndFigure::WordsAndFigure(Ui& ui, const TabArea& area, double width_if_wide,
                               double height_if_narrow)
    : ui_(ui), figure_(area.rect) {
  if (!area.wide) {
    figure_.cut_top(height_if_narrow, kGap);
    return;
  }
  figure_.cut_left(width_if_wide, 2 * kGap);
  columns_.emplace(ui, "words and figure", std::initializer_list<double>{width_if_wide, 0});
  columns_->next_cell();
}

Rect WordsAndFigure::figure() {
  // Words that take more lines than were allowed for push the figure down.
  if (!columns_) figure_.cut_top(std::max(0.0, room_below(ui_).y - figure_.y));
  columns_.reset();
  return figure_;
}

Rect room_above_prose(Ui& ui, std::string_view id, std::string_view markup) {
  Rect room = room_below(ui);
  move_to(ui, room.cut_bottom(ui.type.paragraph(markup, room, {}, false), 4).at({0, 0}));
  prose(ui, id, markup);
  return room;
}

double tabs_height(const State& state, double width) {
  const double chrome = rows_of_tabs(state, width).size() * kBarRowHeight + 2 * kGap;
  if (width >= kWideTabs)
    return chrome + (open_tab(state) == Pane::camera ? kWideCameraHeight : kWideHeight);
  return chrome +
         tab_of(open_tab(state).value_or(Pane::camera)).narrow_heights[width < 560 ? 0 : 1];
}

bool needs_deferred_code(const State& state) {
  return open_tab(state).value_or(Pane::camera) != Pane::camera;
}

void draw_tabs(Ui& ui, const Rect& rect) {
  const PaneWindow pane(ui, {"tabs", "Tabs", rect});
  Rect inside = pane.inside;
  inside.cut_top(-6);
  const Rect header = Rect(inside).cut_top(kBarRowHeight);
  const std::vector<std::vector<Pane>> rows = rows_of_tabs(ui.state, rect.width);
  for (const std::vector<Pane>& row : rows) {
    const Rect place = inside.cut_top(kBarRowHeight);
    if (!row.empty()) draw_bar_row(ui, place, row, rows.size() > 1);
  }
  inside.cut_top(kSpacing);
  const int matrices_before = ui.result.matrix_count;
  move_to(ui, inside.at({0, 0}));
  if (needs_deferred_code(ui.state) && !ui.request.environment.has_deferred_code)
    prose(ui, "tab-loading", "Loading this tab…");
  else
    tab_of(open_tab(ui.state).value_or(Pane::camera)).draw(ui, {inside, rect.width >= kWideTabs});
  corner_buttons(ui, header,
                 {.zoom = kTabsPane, .copies_matrices = ui.result.matrix_count > matrices_before});
}

}  // namespace frustum
