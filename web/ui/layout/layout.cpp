#include "web/ui/layout/layout.hpp"

#include "core/state/derived.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

// Room for a formula beside its numbers: at the least size of type, and at the usual one.
constexpr double kWideMatrix = 344;
constexpr double kRoomyMatrix = 442;
// A picture of the default shape is then 240 wide.
constexpr double kLeastCameraHeight = 204;

std::vector<Kind> kinds_shown(const State& state) {
  std::vector<Kind> kinds;
  if (state.shows(Pane::perspective)) kinds.push_back(Kind::perspective);
  if (state.shows(Pane::orthographic)) kinds.push_back(Kind::orthographic);
  return kinds;
}

// The NDC tab's figure is the world view.
bool has_world(const State& state) {
  return state.shows(Pane::world) || open_tab(state) == Pane::ndc;
}

Row world_row(Layout& layout, double width, double least) {
  return {.kind = RowKind::world,
          .panes = {&layout.world},
          .least = least,
          .natural = std::clamp(0.85 * width, 280.0, 420.0),
          .growth = 1.5,
          .can_be_squeezed = true};
}

// `each` is the width of one pane.
Row cameras_row(const std::array<Rect*, 2>& panes, double each) {
  const double natural = std::min(380.0, 44 + (each - 2 * kPadding) / 1.5);
  return {.kind = RowKind::cameras,
          .panes = panes,
          .least = std::min(natural, each >= kWideMatrix ? kLeastCameraHeight : 150),
          .natural = natural,
          .growth = 1,
          .can_be_squeezed = true,
          .least_widths = {180, 180}};
}

Row matrices_row(const std::array<Rect*, 2>& panes, double each) {
  // The formula goes over its numbers.
  if (each < kWideMatrix) return {RowKind::matrices, panes, 250, 258, 0.1};
  // The tallest formula is 8.15 ems high, and with its numbers about 29 wide.
  return {.kind = RowKind::matrices,
          .panes = panes,
          .least = 160,
          .natural = std::clamp(42 + 8.15 * (each - 16) / 29, 160.0, 260.0),
          .growth = 0.4,
          .least_widths = {kWideMatrix, kWideMatrix}};
}

Row controls_row(Layout& layout, double width) {
  const double height = width >= kWideControls ? 166 : 216;
  return {RowKind::controls, {&layout.controls}, height, height, 0};
}

Row tabs_row(Layout& layout, const State& state, double width) {
  const double height = tabs_height(state, width);
  return {RowKind::tabs, {&layout.tabs}, height, height, open_tab(state) == Pane::camera ? 0 : 0.6};
}

std::array<Rect*, 2> panes_of(std::array<Rect, 2>& rects, const std::vector<Kind>& kinds) {
  return {&rects[index_of(kinds[0])], kinds.size() > 1 ? &rects[index_of(kinds[1])] : nullptr};
}

double width_of_each(double width, const std::vector<Kind>& kinds) {
  return kinds.size() > 1 ? (width - kGap) / 2 : width;
}

void add_matrices(Stack& stack, Layout& layout, const State& state, double width) {
  std::vector<Kind> kinds = kinds_shown(state);
  // With neither camera shown, the matrix pane follows the selected volume.
  if (kinds.empty()) kinds = {state.selected};
  const double each = width_of_each(width, kinds);
  if (each >= kWideMatrix || kinds.size() == 1)
    return stack.push_back(matrices_row(panes_of(layout.matrices, kinds), each));
  stack.push_back(matrices_row({layout.matrices.data()}, width));
  stack.push_back(matrices_row({&layout.matrices[1]}, width));
  stack.back().kind = RowKind::second_matrix;
}

// The selected volume's picture beside its matrix.
Row one_volume_row(Layout& layout, const State& state, double width) {
  const int kind = index_of(state.selected);
  Row row = cameras_row({&layout.cameras[kind], &layout.matrices[kind]}, kWideMatrix);
  row.can_be_squeezed = false;
  // What is left over is mostly the tab's.
  row.growth = 0.3;
  row.first_share = std::clamp(1 - kRoomyMatrix / (width - kGap), 0.42, 0.5);
  row.least_widths = {280, kWideMatrix};
  return row;
}

// The width of the world's column, where there are two.
double world_column_width(const State& state, double width) {
  if (kinds_shown(state).size() < 2) return 0.52 * width;
  // The world loses less by giving up a little width than the others do by lacking it.
  double left = 0.37 * width;
  for (const double wanted : {open_tab(state) ? kWideTabs : 0, 2 * kRoomyMatrix + kGap}) {
    const double beside = width - kGap - wanted;
    if (beside >= 0.315 * width && beside >= (wanted > kWideTabs ? 440 : 0))
      left = std::min(left, beside);
  }
  return left;
}

// How far the border between the columns may go before a pane would need more rows.
Range column_range(const Stack& right, double left_width, double right_width) {
  double least_right = kWideMatrix;
  for (const Row& row : right) {
    if (row.panes[1] != nullptr)
      least_right = std::max(least_right, row.least_widths[0] + kGap + row.least_widths[1]);
    if (row.kind == RowKind::tabs) least_right = std::max(least_right, kWideTabs);
    if (row.kind == RowKind::controls) least_right = std::max(least_right, kWideControls);
  }
  return {std::min(0.0, 300 - left_width), std::max(0.0, right_width - least_right)};
}

// Fills in the panes and the two heights, for this area alone.
void lay_out_panes(Layout& layout, const State& state, const Rect& area, Borders& borders) {
  const std::vector<Kind> kinds = kinds_shown(state);
  const bool has_matrix = state.shows(Pane::matrix), has_tabs = open_tab(state).has_value();
  // A picture alone fits beside the world even in the narrow column of a site generator's theme.
  const bool needs_width = has_matrix || has_tabs || state.shows(Pane::controls);
  const double width_for_two = kinds.size() > 1 ? 820 : needs_width ? 680 : 580;
  const bool two_columns =
      has_world(state) && (!kinds.empty() || has_matrix) && area.width >= width_for_two;
  const double left_width = two_columns ? world_column_width(state, area.width) : area.width;
  const double right_width = two_columns ? area.width - left_width - kGap : area.width;

  // In one column, everything goes on the left. `below` runs under both.
  Stack left, right, below;
  Stack& beside = two_columns ? right : left;
  if (has_world(state)) left.push_back(world_row(layout, left_width, two_columns ? 240 : 280));
  if (layout.shows_one_volume) {
    beside.push_back(one_volume_row(layout, state, right_width));
  } else {
    if (!kinds.empty())
      beside.push_back(
          cameras_row(panes_of(layout.cameras, kinds), width_of_each(right_width, kinds)));
    // For the back row, a lone matrix takes the whole width.
    const bool spans = state.present && two_columns && kinds.size() == 1 && !has_tabs;
    if (has_matrix)
      add_matrices(spans ? below : beside, layout, state, spans ? area.width : right_width);
  }
  if (!below.empty()) below.back().least = 200;
  if (state.shows(Pane::controls)) {
    // They go under the world, unless that would leave the other column half empty.
    const bool moves = two_columns && kinds.size() + (has_matrix ? 1 : 0) < 2;
    (moves ? right : left).push_back(controls_row(layout, moves ? right_width : left_width));
  }
  if (has_tabs && !two_columns && has_matrix && (has_world(state) || !kinds.empty()))
    left.push_back({RowKind::thumbnails, {&layout.thumbnails}, 132, 132, 0});
  if (has_tabs) {
    const bool spans = two_columns && right_width < kWideTabs;
    (spans ? below : beside).push_back(tabs_row(layout, state, spans ? area.width : right_width));
  }

  Rect columns;
  const auto taller = [&](double Row::*height) {
    return std::max(total(left, height), total(right, height));
  };
  below.insert(below.begin(),
               {RowKind::columns, {&columns}, taller(&Row::least), taller(&Row::natural), 2});
  layout.least_height = total(below, &Row::least);
  layout.natural_height = total(below, &Row::natural);
  arrange(below, area, borders);
  if (!two_columns) return arrange(left, columns, borders);

  const Rect first =
      borders.cut(columns, left_width,
                  upright_border(RowKind::columns, column_range(right, left_width, right_width)));
  // A drag may have changed how many rows these need.
  for (Row& row : left) {
    if (row.kind == RowKind::controls) row = controls_row(layout, first.width);
  }
  for (Row& row : right) {
    if (row.kind == RowKind::tabs) row = tabs_row(layout, state, columns.width);
  }
  if (total(left, &Row::least) > first.height)
    left.front().least -= total(left, &Row::least) - first.height;
  arrange(left, first, borders);
  arrange(right, columns, borders);
}

Layout page_layout(const State& state, const Vec2& size, bool with_footer,
                   const BorderShifts& shifts, bool shows_one_volume) {
  Layout layout{.shows_one_volume = shows_one_volume};
  Rect area = Rect{0, 0, size.x, size.y}.inset(kGap, kGap);
  if (state.shows(Pane::toolbar))
    layout.toolbar = area.cut_top(area.width >= kOneRowToolbar ? 30 : 66, kGap);
  if (with_footer) layout.footer = area.cut_bottom(24, kGap / 2);
  Borders borders{shifts};
  lay_out_panes(layout, state, area, borders);
  layout.least_height += size.y - area.height;
  layout.natural_height += size.y - area.height;
  // On a phone a border would only get in the way of scrolling.
  if (size.x >= 600) layout.borders = std::move(borders.movable);
  return layout;
}

// The one pane that `zoom` names, in all the room there is.
Layout enlarged_layout(const State& state, const Vec2& size, double usual_natural_height) {
  Layout layout;
  const Rect area = Rect{0, 0, size.x, size.y}.inset(kGap, kGap);
  Row row = world_row(layout, area.width, 160);
  switch (*state.zoom) {
    case Pane::world: break;
    case Pane::toolbar: row = {.panes = {&layout.toolbar}, .least = 66, .natural = 66}; break;
    case Pane::perspective: row = cameras_row({layout.cameras.data()}, area.width); break;
    case Pane::orthographic: row = cameras_row({&layout.cameras[1]}, area.width); break;
    case Pane::matrix:
      row = matrices_row({&layout.matrices[index_of(state.selected)]}, area.width);
      break;
    case Pane::controls: row = controls_row(layout, area.width); break;
    default: row = tabs_row(layout, state, area.width);
  }
  *row.panes[0] = area;
  layout.least_height = row.least + 2 * kGap;
  // In a course page the element keeps its height, unless that is a whole column of panes.
  layout.natural_height = std::max(row.natural + 2 * kGap, std::min(usual_natural_height, size.x));
  return layout;
}

}  // namespace

int pane_count(const State& state) {
  const int cameras = static_cast<int>(kinds_shown(state).size());
  return int{has_world(state)} + cameras + int{state.shows(Pane::matrix)} +
         int{state.shows(Pane::controls)} + int{open_tab(state).has_value()};
}

Layout lay_out(const State& state, const Vec2& size, bool with_footer, const BorderShifts& shifts) {
  Layout whole = page_layout(state, size, with_footer, shifts, false);
  const bool zooms_nothing = state.zoom == kTabsPane && !open_tab(state);
  if (state.zoom && !zooms_nothing) return enlarged_layout(state, size, whole.natural_height);

  // A tab works on the selected volume. On a small laptop it gets the room of the other one.
  const bool tab_needs_room = open_tab(state).value_or(Pane::camera) != Pane::camera;
  const bool both_beside_world = whole.cameras[0].x > whole.world.right() &&
                                 whole.cameras[1].width > 0 && whole.world.width > 0 &&
                                 state.shows(Pane::matrix);
  if (!tab_needs_room || !both_beside_world || size.x < 1000) return whole;
  Layout folded = page_layout(state, size, with_footer, shifts, true);
  const bool fits_whole = size.y + 0.5 >= whole.least_height;
  whole.least_height = folded.least_height;
  folded.natural_height = whole.natural_height;
  return fits_whole ? whole : folded;
}

}  // namespace frustum
