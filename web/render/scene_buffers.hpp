// A scene on the GPU, and the drawing of it that the camera's pass and the world's have in common.
#pragma once

#include <functional>

#include "core/scene/views.hpp"
#include "web/render/program.hpp"

namespace frustum {

// What is being drawn of a scene. shaders/surface.frag has a part for each.
enum class Surface : std::uint8_t { floor, built_in, from_file };

// The variants of a pair of shaders that draw a scene. Each is compiled when it is first used.
class ScenePrograms {
 public:
  // `option` is a name that some variants #define.
  ScenePrograms(const char* name, const char* vertex, const char* fragment, const char* option);
  Program& use(Surface surface, bool with_option);

 private:
  std::vector<std::unique_ptr<Program>> variants_;
};

class SceneBuffers {
 public:
  // Uses the pass's program for this surface, and sets it up for vertices that this matrix takes
  // to the world.
  using Begin = std::function<Program&(Surface, const Mat4& world_from_stored)>;
  struct Drawing {
    const PlacedScene& placed;
    const ViewTarget& target;
    Begin begin;
  };

  explicit SceneBuffers(SharedScene scene);
  const SharedScene& scene() const { return scene_; }

  void draw_floor(const Drawing& drawing);
  // A file's faces are lit on the side that is seen. `facing` is from `facing_sign`.
  void draw_objects(const Drawing& drawing, double facing, bool thinned) const;

 private:
  SharedScene scene_;
  Mesh floor_{VertexLayout::solid};
  Mesh surroundings_{VertexLayout::solid};
  // Its indices are the subject's, then its draft's.
  Mesh subject_{VertexLayout::solid};
  // Its indices choose the points of a draft.
  Mesh points_{VertexLayout::point};
  int draft_point_count_ = 0;
  GlTexture shadows_;
  // The model matrix that the shadows were painted for.
  std::optional<Mat4> shadowed_model_;
};

// A shader finds a face's normal as (the step to the next pixel across) × (the step to the next
// row). This is 1 if that points at the viewer, and −1 if it points away.
double facing_sign(const Mat4& clip_from_world, bool reversed_depth);

}  // namespace frustum
