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

void Renderer::draw(const Pictures& pictures, const ImDrawData& panels, Color page) {
  draw_pictures(pictures);
  panel_pass_.draw(panels, page, targets_);
}

void Renderer::draw_pictures(const Pictures& pictures) {
  glEnable(GL_DEPTH_TEST);
  for (int i = 0; i < 2; ++i) {
    if (!pictures.cameras[i] || pictures.cameras[i] == drawn_.cameras[i]) continue;
    camera_pass_.draw(*pictures.cameras[i], scene_, targets_[i]);
    drawn_.cameras[i] = pictures.cameras[i];
    if (drawn_.world && index_of(drawn_.world->picture_kind) == i) drawn_.world.reset();
  }
  if (pictures.world && pictures.world != drawn_.world) {
    world_pass_.draw(*pictures.world, scene_, targets_[index_of(pictures.world->picture_kind)],
                     targets_[index_of(Texture::world)]);
    drawn_.world = pictures.world;
  }
  glDisable(GL_DEPTH_TEST);
}

}  // namespace frustum
