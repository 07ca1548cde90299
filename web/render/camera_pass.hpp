// Draws what a camera sees, with its own matrix, clip volume and depth format.
#pragma once

#include "web/render/scene_buffers.hpp"
#include "web/render/target.hpp"

namespace frustum {

class CameraPass {
 public:
  // `picture_program` draws a texture with shaders/flat.*.
  explicit CameraPass(Program& picture_program);
  void draw(const CameraView& view, SceneBuffers& scene, Target& target, const Finish& finish);

 private:
  double depth_steps(const CameraView& view) const;
  void draw_scene(const CameraView& view, SceneBuffers& scene, bool with_floor, bool thinned);
  void draw_photograph(const CameraView& view, double opacity);

  ScenePrograms programs_;
  Program& picture_program_;
  Mesh quad_{VertexLayout::solid};
  GlTexture photograph_;
  std::weak_ptr<const Photograph> uploaded_;
  // Unknown until a view asks for 16 bits.
  std::optional<bool> has_true_16_bits_;
};

}  // namespace frustum
