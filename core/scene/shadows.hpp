// Soft shadows on the floor, painted once for each scene.
#pragma once

#include "core/scene/scene.hpp"

namespace frustum {

struct ShadowMap {
  int width = 0;
  int height = 0;
  // Covers the floor, row by row along z. 255 is full shadow.
  std::vector<std::uint8_t> darkness;
};

ShadowMap paint_shadows(const Scene& scene);

}  // namespace frustum
