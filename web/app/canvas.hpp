// The WebGL context, which may come and go, and the glyphs that it must be given each time.
#pragma once

#include <memory>

#include "web/render/renderer.hpp"

namespace frustum {

class Canvas {
 public:
  // Takes over the context that the host has made. `longest_side` is the GL's limit, in pixels.
  bool start(int longest_side);
  void stop();
  bool is_live() const { return renderer_ != nullptr; }

  // ImGui's atlas has been baked again.
  void glyphs_have_changed() { glyphs_are_uploaded_ = false; }
  // Takes in the views, and ImGui's last frame. The host then has the parts that it shows painted,
  // before ImGui begins another.
  void present(const Views& views, const FrameStyle& style);
  PixelBox paint(const PaintRequest& request);

 private:
  int context_ = 0;
  std::unique_ptr<Renderer> renderer_;
  bool glyphs_are_uploaded_ = false;
};

}  // namespace frustum
