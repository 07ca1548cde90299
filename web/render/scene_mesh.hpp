#pragma once

#include "core/scene/pictures.hpp"
#include "web/render/program.hpp"

namespace frustum {

// The current scene on the GPU.
class SceneMesh {
 public:
  // The program is in use, and starts with shaders/surface.frag.
  void draw(Program& program, const Backdrop& backdrop, bool with_floor = true);

 private:
  Mesh mesh_{3};
  GlTexture shadows_;
  std::optional<SceneId> uploaded_;
};

}  // namespace frustum
