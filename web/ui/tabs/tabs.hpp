// The deeper tools, one to a file. Each works on the selected volume.
#pragma once

#include "web/ui/widgets.hpp"

namespace frustum {

void draw_tabs(Ui& ui, const Rect& rect);
double tabs_height(const State& state, double width);

// A tab has words and controls, and a figure: side by side if it is wide, or else one over the
// other.
struct TabArea {
  Rect rect;
  bool wide = false;

  // Takes the part for words and controls, and leaves the figure's in `rect`.
  Rect cut_side(double width_if_wide, double height_if_narrow) {
    return wide ? rect.cut_left(width_if_wide, 2 * kGap) : rect.cut_top(height_if_narrow, kGap);
  }
};

void draw_camera_tab(Ui& ui, TabArea area);
void draw_point_tab(Ui& ui, TabArea area);
void draw_diagrams_tab(Ui& ui, TabArea area);
void draw_ndc_tab(Ui& ui, TabArea area);
void draw_depth_tab(Ui& ui, TabArea area);
void draw_vanishing_tab(Ui& ui, TabArea area);
void draw_pixels_tab(Ui& ui, TabArea area);
void draw_conventions_tab(Ui& ui, TabArea area);

// The volume from above (axis 0) or from the side (axis 1).
void draw_diagram(Ui& ui, const Rect& rect, int axis);

}  // namespace frustum
