// The volume from above or from the side, with the similar triangles of the traced point.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// `axis` is 0 for the view from above, and 1 for the one from the side.
void draw_diagram(Ui& ui, const Rect& rect, int axis);

}  // namespace frustum
