// Adds lit triangles to a scene.
#pragma once

#include <string_view>

#include "core/scene/scene.hpp"

namespace frustum {

// A flat patch: its centre, and from there to the middle of its right and top edges. It faces the
// way that right × up points.
struct Patch {
  Vec3 centre;
  Vec3 right;
  Vec3 up;

  Vec3 at(double across, double upward) const { return centre + right * across + up * upward; }
  Vec3 normal() const;
  // A smaller patch, in this one's −1 to 1 coordinates, raised a little off it.
  Patch decal(const Rect& part, double raised = 0.01) const;
};

// The face of a box on the lesser or greater side of an axis, upright as seen from outside.
Patch face_of(const Bounds& box, int axis, bool greater);

// Call it first.
void add_floor(Scene& scene, const Rect& floor);

void add_patch(Scene& scene, const Patch& patch, Color color);
// Counter-clockwise, as seen from outside.
void add_triangle(Scene& scene, const std::array<Vec3, 3>& corners, Color color);
void add_box(Scene& scene, const Bounds& box, Color color);
// A box that also casts a shadow and can be framed.
void add_object(Scene& scene, const Bounds& box, Color color);

// Writes across a patch. The letters are + - X Y Z.
void add_lettering(Scene& scene, const Patch& patch, std::string_view text, Color color);

}  // namespace frustum
