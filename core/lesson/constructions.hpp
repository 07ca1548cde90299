// The matrices that courses build on their way to P and O. All look down −z unless they say not.
#pragma once

#include "core/projection/volume.hpp"

namespace frustum {

// The same planes, with near and far as their z in eye space: 0 > n > f.
Volume with_signed_planes(const Volume& volume);

// Slides every point along its ray to the near plane. It is singular: all depths become −n.
Mat4 flattening(const Volume& frustum);

// The same map as books with signed n write it, with w = z.
Mat4 signed_flattening(const Volume& frustum);

// The flattening matrix with one more entry, which makes depth −n + 1/z.
Mat4 smallest_repair(const Volume& frustum);

// Rows (A,0,0,0), (0,B,0,0), (0,0,C,D), (0,0,E,0), solved from where the planes must land. It is P
// for a symmetric frustum.
Mat4 five_unknowns(const Volume& frustum);

// P = P₂ · P₁. P₁ makes the frustum a box, and P₂ fits that box's window to the square.
Mat4 frustum_to_box(const Volume& frustum);
Mat4 window_to_square(const Volume& volume);

// With signed n and f: makes the frustum a box, and keeps both planes in place.
Mat4 squash(const Volume& frustum);

// With signed n and f: takes a box to the cube, near to +1.
Mat4 signed_orthographic(const Volume& box);

// O = diag(1, 1, −1, 1) · scaling · centring.
Mat4 centring(const Volume& box);
Mat4 scaling(const Volume& box);

// P for a camera that looks down +z, where w = z.
Mat4 looking_forward(const Volume& frustum);

// That formula, given signed n and f. It divides to the right NDC, but its w is negative, so the
// GPU clips everything.
Mat4 negative_w(const Volume& frustum);

}  // namespace frustum
