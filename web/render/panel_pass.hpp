// Draws ImGui's lists onto the canvas. It stands in for ImGui's own OpenGL back end, which would
// blend every pixel of the panes and pictures, and save and restore all of GL's state to do it.
#pragma once

#include <imgui.h>

#include <memory>

#include "web/render/program.hpp"
#include "web/render/target.hpp"

namespace frustum {

class PanelPass {
 public:
  explicit PanelPass(Program& pictures);

  void upload_glyphs(const ImFontAtlas& atlas);
  // `targets` are by ViewId.
  void draw(const ImDrawData& panels, Color page, std::span<const std::unique_ptr<Target>> targets);

 private:
  void draw_command(const ImDrawCmd& command, std::span<const std::unique_ptr<Target>> targets);
  // Left, top, right and bottom, as ImGui counts.
  void scissor_to(const ImVec4& box) const;

  Program& picture_program_;
  Program glyph_program_;
  GlTexture glyphs_;
  Mesh mesh_{2};
  // The canvas, in pixels.
  Vec2 size_{1};
};

}  // namespace frustum
