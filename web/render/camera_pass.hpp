// Draws what a camera sees, with its own matrix, clip volume and depth format.
#pragma once

#include "web/render/scene_mesh.hpp"
#include "web/render/target.hpp"

namespace frustum {

class CameraPass {
 public:
  CameraPass();
  void draw(const CameraView& picture, SceneMesh& scene, Target& target);

 private:
  Program plain_;
  Program depth_writing_;
};

}  // namespace frustum
