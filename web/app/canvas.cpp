#include "web/app/canvas.hpp"

#include <emscripten/html5_webgl.h>

namespace frustum {

bool Canvas::start(int longest_side) {
  stop();
  shader_failure().clear();
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.majorVersion = 2;
  context_ = emscripten_webgl_create_context("#canvas", &attributes);
  if (context_ <= 0) return false;
  emscripten_webgl_make_context_current(context_);
  forget_gl_state();
  renderer_ = std::make_unique<Renderer>(longest_side);
  // The shaders can compile while the fonts are baked.
  glFlush();
  glyphs_are_uploaded_ = false;
  return true;
}

void Canvas::stop() {
  if (!renderer_) return;
  renderer_.reset();
  emscripten_webgl_destroy_context(context_);
}

void Canvas::present(const Views& views, const FrameStyle& style) {
  if (!renderer_) return;
  if (!glyphs_are_uploaded_) renderer_->upload_glyphs(*ImGui::GetIO().Fonts);
  glyphs_are_uploaded_ = true;
  renderer_->prepare(views, *ImGui::GetDrawData(), style);
}

PixelBox Canvas::paint(const PaintRequest& request) {
  return renderer_ ? renderer_->paint(request) : PixelBox();
}

}  // namespace frustum
