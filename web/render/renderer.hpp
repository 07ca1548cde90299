// Everything that lives in the WebGL context. It holds no state of the playground, so after a lost
// context a new one simply takes its place.
#pragma once

#include "web/render/camera_pass.hpp"
#include "web/render/panel_pass.hpp"
#include "web/render/world_pass.hpp"

namespace frustum {

struct FrameStyle {
  Color background = 0;
  // A drag or an animation is under way, so speed matters more than finish.
  bool in_motion = false;
};

class Renderer {
 public:
  Renderer();

  void upload_glyphs(const ImFontAtlas& atlas) { panel_pass_.upload_glyphs(atlas); }
  // Redraws the pictures that have changed, then ImGui's triangles onto the canvas.
  void draw(const Views& views, const ImDrawData& panels, const FrameStyle& style);

 private:
  void draw_views(const Views& views);

  Program picture_program_;
  SceneMesh scene_;
  CameraPass camera_pass_;
  WorldPass world_pass_;
  PanelPass panel_pass_;
  // Both by ViewId.
  std::vector<std::unique_ptr<Target>> targets_;
  std::vector<std::optional<View>> drawn_;
};

}  // namespace frustum
