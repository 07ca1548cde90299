// The WebGL context, which may come and go, and the glyphs that it must be given each time.
#pragma once

#include <memory>

#include "web/render/renderer.hpp"

namespace frustum {

class Canvas {
 public:
  // False if there is no WebGL2.
  bool start();
  void stop();
  bool is_live() const { return renderer_ != nullptr; }

  // Bakes ImGui's fonts, unless they are baked at this many device pixels to a layout unit.
  void prepare_fonts(double scale);
  // Draws the views, and ImGui's last frame.
  void present(const Views& views, const FrameStyle& style);

 private:
  int context_ = 0;
  std::unique_ptr<Renderer> renderer_;
  double baked_scale_ = 0;
  bool glyphs_are_uploaded_ = false;
};

}  // namespace frustum
