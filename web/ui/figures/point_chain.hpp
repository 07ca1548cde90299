// A point's coordinates in each space, from the model to the window, with each step between them.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

void draw_point_chain(Ui& ui, const Rect& room, const Trace& traced);

}  // namespace frustum
