// What can be read off any projection matrix, where no volume is known to have made it.
#pragma once

#include "core/projection/depth.hpp"
#include "core/projection/pipeline.hpp"

namespace frustum {

// The width over the height of a viewport in which this matrix stretches nothing. Nothing if it
// flattens or skews the picture, which no viewport can undo.
std::optional<double> natural_aspect(const Mat4& clip_from_eye);

// How many times too wide the viewport makes everything. Nothing if there is no natural aspect.
std::optional<double> stretch_of(const Pipeline& pipeline);

// The near and far planes and the direction of depth that the projection really has. Nothing
// unless its depth depends on distance alone, in the way that a frustum's or a box's does.
std::optional<DepthSetup> depth_setup_in(const Pipeline& pipeline, DepthBits bits);

}  // namespace frustum
