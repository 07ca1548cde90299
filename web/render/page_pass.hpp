// Paints ImGui's lists onto the canvas. It stands in for ImGui's own OpenGL back end, which would
// blend every pixel of the page in every frame. This one paints only where something has changed.
#pragma once

#include "web/render/damage.hpp"
#include "web/render/paint_plan.hpp"
#include "web/render/view_pictures.hpp"

namespace frustum {

struct PaintRequest {
  // The part of the page that the canvas stands for. It has the canvas's size.
  PixelBox region;
  // Its earlier pixels are gone, so all of it must be painted.
  bool is_blank = false;
  // The result will be copied from the canvas, which is quickest in one rectangle.
  bool in_one_box = false;
};

class PagePass {
 public:
  // `picture_program` draws a texture with shaders/flat.*.
  PagePass(ViewPictures& pictures, Program& picture_program);

  void upload_glyphs(const ImFontAtlas& atlas);
  // Takes in a frame. `panels` must stay as it is until the frame has been painted.
  void prepare(const ImDrawData& panels, Color background);
  // Returns a box round all that it painted.
  PixelBox paint(const PaintRequest& request);

 private:
  struct KnownList {
    Fingerprint fingerprint = 0;
    std::vector<Piece> pieces;
  };

  void plan(const PixelBox& area);
  void run(const PaintStep& step, const PixelBox& region);

  ViewPictures& pictures_;
  Program& picture_program_;
  Program glyph_program_;
  GlTexture glyphs_;
  int glyph_uploads_ = 0;
  Mesh mesh_{VertexLayout::flat};

  const ImDrawData* panels_ = nullptr;
  Color background_ = 0;
  // In the order of the frame's lists.
  std::vector<KnownList> lists_;
  Damage damage_;
  PaintPlan plan_;
};

}  // namespace frustum
