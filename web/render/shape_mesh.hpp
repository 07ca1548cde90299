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

void add_triangles(std::vector<FlatVertex>& vertices, const WorldView& view, const Shape& shape);

// The near plane, which carries the camera's picture.
void add_picture_triangles(std::vector<FlatVertex>& vertices, const WorldView& view);

// A small pyramid for each of the scene's cameras. `thinned` draws only the bases of a crowd.
void add_camera_triangles(std::vector<FlatVertex>& vertices, const WorldView& view, bool thinned);

}  // namespace frustum
