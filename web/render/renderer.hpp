// Everything that lives in the WebGL context. It holds no state of the playground, so after a lost
// context a new one simply takes its place.
//
// A frame is prepared once, and then painted a region at a time: the page may be larger than any
// canvas can be. docs/drawing.md tells the whole story.
#pragma once

#include "web/render/page_pass.hpp"

namespace frustum {

struct FrameStyle {
  Color background = 0;
  // A drag or an animation is under way, so speed matters more than finish.
  bool in_motion = false;
};

class Renderer {
 public:
  // `longest_side` is the most pixels that the GL allows along a texture or a renderbuffer.
  explicit Renderer(int longest_side);

  void upload_glyphs(const ImFontAtlas& atlas) { page_pass_.upload_glyphs(atlas); }
  // `panels` must stay as it is until the frame has been painted.
  void prepare(const Views& views, const ImDrawData& panels, const FrameStyle& style);
  // Returns a box round all that it painted.
  PixelBox paint(const PaintRequest& request) { return page_pass_.paint(request); }

 private:
  Program picture_program_;
  ViewPictures pictures_;
  PagePass page_pass_;
};

}  // namespace frustum
