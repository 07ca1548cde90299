// Where each pane goes. Wide, the world and its controls stand beside the cameras; narrow, all
// stack. Lengths are in layout units.
#pragma once

#include "web/ui/layout/stack.hpp"

namespace frustum {

// A pane that is not shown has an empty rectangle.
struct Layout {
  Rect toolbar;
  Rect world;
  Rect controls;
  // By Kind.
  std::array<Rect, 2> cameras;
  std::array<Rect, 2> matrices;
  // Small copies of the pictures, for when the tabs are a long scroll below them.
  Rect thumbnails;
  Rect tabs;
  Rect footer;
  std::vector<Border> borders;
  // The open tab needs the room, so only the selected volume has its picture and its matrix.
  bool shows_one_volume = false;

  // At this width: below the first the page scrolls, and the second suits the panes.
  double least_height = 0;
  double natural_height = 0;
};

Layout lay_out(const State& state, const Vec2& size, bool with_footer,
               const BorderShifts& shifts = {});

// Not counting the toolbar, and with the tabs as one.
int pane_count(const State& state);

// Below these widths a pane arranges itself in more rows, and is given the height for them.
inline constexpr double kOneRowToolbar = 800;
inline constexpr double kWideControls = 400;
inline constexpr double kWideTabs = 700;

}  // namespace frustum
