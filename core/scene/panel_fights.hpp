// Whether the `panels` scene z-fights in a camera's picture. Each red panel is a little behind a
// blue one and is drawn after it, so it shows wherever the buffer cannot tell the two apart.
#pragma once

#include "core/projection/depth.hpp"
#include "core/projection/pipeline.hpp"

namespace frustum {

struct PanelFights {
  // Pairs of which the picture shows the blue front, with the red panel behind it.
  int in_view = 0;
  int fighting = 0;
  // So near the buffer's limit that the GPU's own rounding decides.
  int borderline = 0;
};

// It needs only the matrices, so it holds for a given one too.
PanelFights panel_fights(const Pipeline& in_world, DepthBits bits,
                         const Mat4& world_from_model = Mat4(1));

}  // namespace frustum
