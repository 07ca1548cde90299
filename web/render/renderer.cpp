#include "web/render/renderer.hpp"

#include "embedded.hpp"

namespace frustum {

Renderer::Renderer()
    : picture_program_(
          {.vertex = embedded::kFlatVert, .fragment = embedded::kFlatFrag, .variant = "PICTURE"}),
      world_pass_(picture_program_),
      panel_pass_(picture_program_) {
  picture_program_.link();
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void Renderer::draw(const Views& views, const ImDrawData& panels, const FrameStyle& style) {
  draw_views(views);
  panel_pass_.draw(panels, style.background, targets_);
}

void Renderer::draw_views(const Views& views) {
  targets_.resize(views.count());
  drawn_.resize(views.count());
  glEnable(GL_DEPTH_TEST);
  bool has_drawn = false;
  for (int i = 0; i < views.count(); ++i) {
    const View& view = views[static_cast<ViewId>(i)];
    const auto* world = std::get_if<WorldView>(&view);
    if (drawn_[i] == view && !(world != nullptr && has_drawn)) continue;
    if (!targets_[i]) targets_[i] = std::make_unique<Target>();
    if (world == nullptr) {
      camera_pass_.draw(std::get<CameraView>(view), scene_, *targets_[i]);
    } else {
      Target* near =
          world->near_picture ? targets_[index_of(world->near_picture->view)].get() : nullptr;
      world_pass_.draw(*world, scene_, near, *targets_[i]);
    }
    drawn_[i] = view;
    has_drawn = true;
  }
  glDisable(GL_DEPTH_TEST);
}

}  // namespace frustum
