// The gap between two panes, which drags to give one of them more room.
#pragma once

#include "web/ui/layout/layout.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

// Call it outside any pane.
void draggable_border(Ui& ui, const Border& border);

}  // namespace frustum
