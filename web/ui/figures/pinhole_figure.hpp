// A pinhole camera from the side: the sensor, the focal length and the principal point.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// `k` is the same lens in pixels.
void draw_pinhole(Ui& ui, const Rect& room, const FocalLens& lens, const Intrinsics& k);

}  // namespace frustum
