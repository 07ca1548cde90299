// Descriptions of pictures of the built-in scenes, as plain values. The playground itself draws
// from views.hpp, which shares `Shape` with these.
#pragma once

#include "core/math/polygon.hpp"
#include "core/projection/depth.hpp"
#include "core/projection/pipeline.hpp"
#include "core/scene/scene.hpp"

namespace frustum {

// The first two are in the order of Kind. `solid` is no texture: one colour, laid on unblended.
enum class Texture : std::uint8_t { perspective, orthographic, world, glyphs, solid };
// Added to a Texture that is drawn smaller than it was made.
inline constexpr int kReduced = 8;

struct Backdrop {
  // In the device's pixels.
  Vec2 size{1};
  SceneId scene = SceneId::blocks;
  Color background = 0;
  std::array<Color, 2> tiles{};

  bool operator==(const Backdrop&) const = default;
};

struct CameraPicture {
  Backdrop backdrop;
  Convention convention;
  Mat4 eye_from_world{1};
  Mat4 clip_from_eye{1};
  DepthBits bits = DepthBits::fixed24;
  // One sample a pixel, so that the fragments are the viewport's own.
  bool true_pixels = false;
  bool affine = false;
  bool shows_depth = false;

  bool operator==(const CameraPicture&) const = default;
};

// A polygon to fill, or, if it has a width in pixels, a segment to stroke.
struct Shape {
  Polygon points;
  Color color = 0;
  double width = 0;

  bool operator==(const Shape&) const = default;
};

struct WorldPicture {
  Backdrop backdrop;
  // The observer's matrix, into OpenGL's clip space.
  Mat4 clip_from_world{1};
  // Deforms the scene on its way to the cube. What is not kept is then left out, not dimmed.
  std::optional<Mat4> morphed_from_world;
  // The camera's own clip space, which decides what is kept.
  Mat4 kept_from_world{1};
  DepthRange kept_depth = DepthRange::minus_one_to_one;
  bool shows_floor = true;
  double pixel_ratio = 1;

  std::vector<Shape> shapes;
  // The near plane, with the camera's picture on it, and where each corner is in that picture.
  Kind picture_kind = Kind::perspective;
  Polygon picture_corners;
  std::vector<Vec2> picture_places;

  bool operator==(const WorldPicture&) const = default;
};

struct Pictures {
  std::array<std::optional<CameraPicture>, 2> cameras;
  std::optional<WorldPicture> world;
};

}  // namespace frustum
