#include "web/ui/layout.hpp"

#include <vector>

#include "core/state/derived.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

// Room for a formula beside its numbers.
constexpr double kWideMatrix = 330;

// One or two panes side by side.
struct Row {
  std::array<Rect*, 2> panes{};
  double least = 0;
  double natural = 0;
  // Its share of the height that is left over.
  double growth = 0;
};
using Stack = std::vector<Row>;

double total(const Stack& stack, double Row::*height) {
  double sum = 0;
  for (const Row& row : stack) sum += row.*height + kGap;
  return std::max(0.0, sum - kGap);
}

void arrange(const Stack& stack, Rect area) {
  const double least = total(stack, &Row::least);
  const double natural = total(stack, &Row::natural);
  const double filled =
      natural > least ? std::clamp((area.height - least) / (natural - least), 0.0, 1.0) : 1;
  const double spare = std::max(0.0, area.height - natural);
  double growth = 1e-9;
  for (const Row& row : stack) growth += row.growth;
  for (const Row& row : stack) {
    const Rect strip = area.cut_top(
        row.least + (row.natural - row.least) * filled + spare * row.growth / growth, kGap);
    if (row.panes[1] == nullptr) {
      *row.panes[0] = strip;
    } else if (strip.height > strip.width && strip.width >= kWideMatrix * 1.5) {
      // Two pictures make more of a tall strip one above the other.
      Rect rest = strip;
      *row.panes[0] = rest.cut_top((strip.height - kGap) / 2, kGap);
      *row.panes[1] = rest;
    } else {
      for (int i = 0; i < 2; ++i) *row.panes[i] = strip.column(i, 2, kGap);
    }
  }
}

std::vector<Kind> kinds_shown(const State& state) {
  std::vector<Kind> kinds;
  if (state.shows(Pane::perspective)) kinds.push_back(Kind::perspective);
  if (state.shows(Pane::orthographic)) kinds.push_back(Kind::orthographic);
  return kinds;
}

void add_cameras_and_matrices(Stack& stack, Layout& layout, const State& state, double width) {
  std::vector<Kind> kinds = kinds_shown(state);
  const auto row_of_panes = [&kinds](std::array<Rect, 2>& panes) {
    return std::array{&panes[index_of(kinds[0])],
                      kinds.size() > 1 ? &panes[index_of(kinds[1])] : nullptr};
  };
  const double each = kinds.size() > 1 ? (width - kGap) / 2 : width;
  if (!kinds.empty()) {
    const double natural = std::min(380.0, 44 + (each - 2 * kPadding) / 1.5);
    stack.push_back({row_of_panes(layout.cameras), std::min(natural, 150.0), natural, 1});
  }
  if (!state.shows(Pane::matrix)) return;
  // With neither camera shown, the matrix pane follows the selected volume.
  if (kinds.empty()) kinds = {state.selected};
  if (each >= kWideMatrix) return stack.push_back({row_of_panes(layout.matrices), 172, 180, 0.4});
  const double height = width >= kWideMatrix ? 156 : 250;
  for (const Kind kind : kinds)
    stack.push_back({{&layout.matrices[index_of(kind)]}, height, height + 8, 0.1});
}

Row controls_row(Layout& layout, double width) {
  const double height = width >= kWideControls ? 166 : 212;
  return {{&layout.controls}, height, height, 0};
}

Row tabs_row(Layout& layout, const State& state, double width) {
  const double height = tabs_height(state, width);
  return {{&layout.tabs}, height, height, open_tab(state) == Pane::camera ? 0 : 0.6};
}

}  // namespace

Layout lay_out(const State& state, const Vec2& size, bool with_footer) {
  Layout layout;
  Rect area = Rect{0, 0, size.x, size.y}.inset(kGap, kGap);
  if (state.shows(Pane::toolbar)) {
    layout.toolbar = area.cut_top(area.width >= kOneRowToolbar ? 30 : 66, kGap);
  }
  if (with_footer) layout.footer = area.cut_bottom(24, kGap / 2);
  const double chrome = size.y - area.height;

  const bool has_tabs = open_tab(state).has_value();
  // The NDC tab's figure is the world view.
  const bool has_world = state.shows(Pane::world) || open_tab(state) == Pane::ndc;
  const int cameras = static_cast<int>(kinds_shown(state).size());
  const bool has_companion = cameras > 0 || state.shows(Pane::matrix);
  const bool two_columns = has_world && has_companion && area.width >= (cameras > 1 ? 820 : 680);
  double left_width = !two_columns ? area.width : area.width * (cameras > 1 ? 0.37 : 0.52);
  // The world loses less by giving the tabs a little width than by having them run under it.
  const double beside_tabs = area.width - kGap - kWideTabs;
  if (two_columns && has_tabs && beside_tabs >= 0.85 * left_width)
    left_width = std::min(left_width, beside_tabs);
  const double right_width = two_columns ? area.width - left_width - kGap : area.width;

  // In one column, everything goes on the left.
  Stack left, right, below;
  Stack& beside = two_columns ? right : left;
  if (has_world) {
    left.push_back({{&layout.world},
                    two_columns ? 240.0 : 280.0,
                    std::clamp(0.85 * left_width, 280.0, 420.0),
                    1.5});
  }
  add_cameras_and_matrices(beside, layout, state, right_width);
  if (state.shows(Pane::controls)) {
    // They go under the world, unless that would leave the other column half empty.
    const bool moves = two_columns && cameras + (state.shows(Pane::matrix) ? 1 : 0) < 2;
    (moves ? right : left).push_back(controls_row(layout, moves ? right_width : left_width));
  }
  if (has_tabs && !two_columns && state.shows(Pane::matrix) && (has_world || cameras > 0))
    left.push_back({{&layout.echo}, 132, 132, 0});
  if (has_tabs) {
    const bool spans = two_columns && right_width < kWideTabs;
    (spans ? below : beside).push_back(tabs_row(layout, state, spans ? area.width : right_width));
  }

  const double under = below.empty() ? 0 : total(below, &Row::least) + kGap;
  layout.least_height =
      chrome + under + std::max(total(left, &Row::least), total(right, &Row::least));
  layout.natural_height =
      chrome + under + std::max(total(left, &Row::natural), total(right, &Row::natural));
  if (!below.empty()) arrange(below, area.cut_bottom(under - kGap, kGap));
  arrange(left, area.cut_left(left_width, kGap));
  arrange(right, area);
  return layout;
}

}  // namespace frustum
