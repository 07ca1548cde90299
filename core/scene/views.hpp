// What the panes ask the renderer to draw. A view is a plain value that says everything about its
// picture, so a view that equals the last frame's needs no new drawing.
#pragma once

#include <variant>

#include "core/scene/pictures.hpp"
#include "core/scene/scene_data.hpp"

namespace frustum {

// Names one of a frame's views. It means nothing in the next frame.
enum class ViewId : std::uint8_t {};

// The picture that a view is drawn into.
struct ViewTarget {
  // In the device's pixels.
  Vec2 size{1};
  // The device's pixels to one of a line's width or a point's.
  double pixel_ratio = 1;
  Color background = 0;
  std::array<Color, 2> tiles{};

  bool operator==(const ViewTarget&) const = default;
};

struct Photograph {
  int width = 0;
  int height = 0;
  // Row by row from the top.
  std::vector<Color> pixels;
};

// What a camera sees, through its own matrices, clip volume and depth format.
struct CameraView {
  PlacedScene scene;
  ViewTarget target;
  Convention convention;
  Mat4 eye_from_world{1};
  Mat4 clip_from_eye{1};
  DepthBits bits = DepthBits::fixed24;
  // One sample a pixel, so that the fragments are the viewport's own.
  bool true_pixels = false;
  bool affine = false;
  bool shows_depth = false;
  // It fills the picture, in place of the sky and the floor.
  std::shared_ptr<const Photograph> photograph;
  // Less than 1 lets the photograph show through the scene.
  double scene_opacity = 1;

  bool operator==(const CameraView&) const = default;
};

// A camera's picture, laid on its near plane.
struct NearPicture {
  ViewId view{};
  Polygon corners;
  // Where each corner is in the picture, from (0, 0) at its top left to (1, 1).
  std::vector<Vec2> places;

  bool operator==(const NearPicture&) const = default;
};

// The scene from outside, with a camera's volume drawn through it.
struct WorldView {
  PlacedScene scene;
  ViewTarget target;
  // The observer's matrix, into OpenGL's clip space.
  Mat4 clip_from_world{1};
  // Deforms the scene on its way to the cube. What is not kept is then left out, not dimmed.
  std::optional<Mat4> morphed_from_world;
  // The camera's own clip space, which decides what is kept.
  Mat4 kept_from_world{1};
  DepthRange kept_depth = DepthRange::minus_one_to_one;
  bool shows_floor = true;
  std::vector<Shape> shapes;
  std::optional<NearPicture> near_picture;
  // How long the pyramids of the scene's cameras are, in the world's units. 0 leaves them out.
  double camera_length = 0;
  Color camera_color = 0;

  bool operator==(const WorldView&) const = default;
};

using View = std::variant<CameraView, WorldView>;

// All the views of one frame.
class Views {
 public:
  ViewId add(const CameraView& view);
  ViewId add(WorldView view);
  // For a small copy, which any size of picture will do for. If the frame has this view at another
  // size, before or after, that one serves. Otherwise it is drawn at the size given.
  ViewId borrow(const CameraView& view);

  int count() const { return static_cast<int>(entries_.size()); }
  const View& operator[](ViewId id) const { return entries_[static_cast<int>(id)].view; }

 private:
  struct Entry {
    View view;
    bool is_only_borrowed = false;
  };
  ViewId append(Entry entry);
  std::optional<ViewId> find_at_any_size(const CameraView& view) const;

  std::vector<Entry> entries_;
};

// What a command of ImGui's draws with, packed into its texture id: the glyphs, or a view.
inline constexpr std::uintptr_t kGlyphTexture = 1;

struct ViewTexture {
  ViewId view{};
  // It is drawn smaller than it was made, and must be filtered.
  bool reduced = false;

  std::uintptr_t packed() const;
  static ViewTexture unpacked(std::uintptr_t texture);
};

}  // namespace frustum
