// Turns the world view's shapes into triangles. WebGL's own lines are one pixel wide and rough, and
// its floats could not clip a frustum a million units long, so both are done here, in doubles.
#pragma once

#include <glm/vec2.hpp>

#include "core/scene/views.hpp"

namespace frustum {

// The position is in NDC.
struct FlatVertex {
  glm::vec3 position;
  glm::vec2 place;
  Color color;
};

void add_triangles(std::vector<FlatVertex>& vertices, const WorldView& picture, const Shape& shape);

// The near plane, which carries the camera's picture.
void add_picture_triangles(std::vector<FlatVertex>& vertices, const WorldView& picture);

}  // namespace frustum
