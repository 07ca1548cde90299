// The matrices of computer vision, which give pixels and know no near or far plane.
#pragma once

#include <optional>

#include "core/inspect/paste.hpp"

namespace frustum {

// Gives (u·w, v·w, w), with u to the right and v down from the image's top left corner.
struct PixelCamera {
  // Three rows of four; the last row of the grid is zero.
  Grid rows;
  // K[R | t], and not K alone.
  bool has_pose = false;
  bool was_transposed = false;
  Vec2 focal_length{0};
  Vec2 principal_point{0};
};

// Nine numbers as intrinsics K, twelve as a camera matrix, or sixteen as K padded with the
// identity. Nothing if they cannot be that.
std::optional<PixelCamera> read_pixel_camera(Paste paste);

// The OpenGL matrix that draws the same picture into an image of this size. For K alone it acts on
// OpenGL's eye space; with a pose it acts on the world.
Grid clip_matrix(const PixelCamera& camera, const Vec2& image_size);

}  // namespace frustum
