// Draws the scene from outside, with the volume's planes and lines through it.
#pragma once

#include "web/render/scene_mesh.hpp"
#include "web/render/shape_mesh.hpp"
#include "web/render/target.hpp"

namespace frustum {

class WorldPass {
 public:
  // `pictures` draws a texture with shaders/flat.*.
  explicit WorldPass(Program& pictures);
  void draw(const WorldView& picture, SceneMesh& scene, Target* camera_picture, Target& target);

 private:
  void draw_scene(const WorldView& picture, SceneMesh& scene);
  void draw_shapes(const WorldView& picture, Target* camera_picture);

  Program dimming_;
  Program kept_only_;
  Program shapes_;
  Program& pictures_;
  Mesh mesh_{3};
  std::vector<FlatVertex> vertices_;
};

}  // namespace frustum
