// Groups a scene's triangles and points into blocks of neighbours, each with a box round it.
#pragma once

#include "core/scene/scene_data.hpp"

namespace frustum {

// Fills in `triangle_blocks` and `point_blocks`. Its time grows in step with the scene's size.
void arrange_in_blocks(SceneData& scene);

}  // namespace frustum
