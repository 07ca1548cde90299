#pragma once

#include "core/scene/views.hpp"
#include "web/render/program.hpp"

namespace frustum {

// The current scene on the GPU.
class SceneMesh {
 public:
  // Comes before the draws, and binds the scene.
  void bind(const PlacedScene& scene);
  void draw_floor(Program& program, const ViewTarget& target) const;
  void draw_objects(Program& program) const;

 private:
  Mesh floor_{3};
  Mesh subject_{3};
  Mesh surroundings_{3};
  GlTexture shadows_;
  PlacedScene scene_;
};

}  // namespace frustum
