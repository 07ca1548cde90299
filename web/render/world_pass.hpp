// Draws the scene from outside, with the volume's planes and lines through it.
#pragma once

#include "web/render/scene_buffers.hpp"
#include "web/render/shape_mesh.hpp"
#include "web/render/target.hpp"

namespace frustum {

class WorldPass {
 public:
  // `picture_program` draws a texture with shaders/flat.*.
  explicit WorldPass(Program& picture_program);
  // `near_picture` is null if the view has none.
  void draw(const WorldView& view, SceneBuffers& scene, Target* near_picture, Target& target,
            const Finish& finish);

 private:
  void draw_scene(const WorldView& view, SceneBuffers& scene, bool thinned);
  void draw_shapes(const WorldView& view, Target* near_picture, bool thinned);

  ScenePrograms programs_;
  Program shape_program_;
  Program& picture_program_;
  Mesh mesh_{VertexLayout::solid};
  std::vector<FlatVertex> vertices_;
};

}  // namespace frustum
