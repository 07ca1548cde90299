// How large a layout unit is. Type, lines and handles all grow with it.
#pragma once

#include "web/ui/layout/layout.hpp"

namespace frustum {

// CSS pixels to a layout unit, for an element of this size in CSS pixels.
double magnification_for(const State& state, const Vec2& size, bool with_footer);

// In CSS pixels, for an element of this width: the least height that holds the panes, and the
// height that suits them.
struct Heights {
  double least;
  double natural;
};
Heights heights_for(const State& state, double width, bool with_footer);

}  // namespace frustum
