// Stored depth and the size of one step, against distance, for the buffer in use and its rivals.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// The distance that the plots mark: the traced point's, or else the target's, kept within them.
double marked_distance(const State& state, const DepthSetup& setup);

// `setups` are the frustum's and the box's, by Kind.
void draw_depth_plots(Ui& ui, const Rect& stored_rect, const Rect& step_rect,
                      const std::array<DepthSetup, 2>& setups);

}  // namespace frustum
