#pragma once

#include "core/scene/pictures.hpp"
#include "web/render/program.hpp"

namespace frustum {

// The current scene on the GPU.
class SceneMesh {
 public:
  // Comes before the draws, and binds the backdrop's scene.
  void bind(const Backdrop& backdrop);
  void draw_floor(Program& program, const Backdrop& backdrop) const;
  void draw_objects(Program& program, const Backdrop& backdrop) const;

 private:
  Mesh mesh_{3};
  GlTexture shadows_;
  std::optional<SceneId> uploaded_;
};

}  // namespace frustum
