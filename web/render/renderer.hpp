// Everything that lives in the WebGL context. It holds no state of the playground, so after a lost
// context a new one simply takes its place.
#pragma once

#include "web/render/camera_pass.hpp"
#include "web/render/panel_pass.hpp"
#include "web/render/world_pass.hpp"

namespace frustum {

class Renderer {
 public:
  Renderer();

  void upload_glyphs(const ImFontAtlas& atlas) { panel_pass_.upload_glyphs(atlas); }
  // Redraws the pictures that have changed, then ImGui's triangles onto the canvas.
  void draw(const Pictures& pictures, const ImDrawData& panels, Color page);

 private:
  void draw_pictures(const Pictures& pictures);

  Program picture_program_;
  SceneMesh scene_;
  CameraPass camera_pass_;
  WorldPass world_pass_;
  PanelPass panel_pass_;
  // By Texture.
  std::array<Target, 3> targets_;
  Pictures drawn_;
};

}  // namespace frustum
