#include "web/render/renderer.hpp"

#include "embedded.hpp"

namespace frustum {

Renderer::Renderer()
    : picture_program_(
          {.vertex = embedded::kFlatVert, .fragment = embedded::kFlatFrag, .variant = "PICTURE"}),
      glyph_program_(
          {.vertex = embedded::kFlatVert, .fragment = embedded::kFlatFrag, .variant = "GLYPHS"}),
      world_pass_(picture_program_) {
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void Renderer::upload_glyphs(ImFontAtlas& atlas) {
  unsigned char* texels = nullptr;
  int width = 0, height = 0;
  atlas.GetTexDataAsAlpha8(&texels, &width, &height);
  upload_coverage(glyphs_, width, height, texels);
}

void Renderer::draw(const Pictures& pictures, const ImDrawData& panels, Color page) {
  draw_pictures(pictures);
  draw_panels(panels, page);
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

void Renderer::draw_panels(const ImDrawData& panels, Color page) {
  const Vec2 size(panels.DisplaySize.x, panels.DisplaySize.y);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glViewport(0, 0, size.x, size.y);
  clear_to(page, 1);
  const Vec4 clip_from_pixel(2 / size.x, -2 / size.y, -1, 1);
  picture_program_.use().set("u_clip_from_position", clip_from_pixel);
  glyph_program_.use()
      .set("u_clip_from_position", clip_from_pixel)
      .set("u_texel_from_place", Vec4(1, 1, 0, 0));

  glEnable(GL_SCISSOR_TEST);
  for (const ImDrawList* list : panels.CmdLists) {
    panel_mesh_.upload(std::as_bytes(std::span(list->VtxBuffer.Data, list->VtxBuffer.Size)),
                       GL_STREAM_DRAW);
    panel_mesh_.upload_indices(
        std::as_bytes(std::span(list->IdxBuffer.Data, list->IdxBuffer.Size)));
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const ImVec4& clip = command.ClipRect;
      if (command.ElemCount == 0 || clip.z <= clip.x || clip.w <= clip.y) continue;
      const auto texture = reinterpret_cast<std::uintptr_t>(command.TextureId);
      if (texture != index_of(Texture::glyphs)) {
        glDisable(GL_BLEND);
        picture_program_.use().set("u_texel_from_place",
                                   targets_[texture % kReduced].bind(texture >= kReduced));
      } else {
        glEnable(GL_BLEND);
        glyph_program_.use();
        glBindTexture(GL_TEXTURE_2D, glyphs_);
      }
      glScissor(clip.x, size.y - clip.w, clip.z - clip.x, clip.w - clip.y);
      glDrawElements(GL_TRIANGLES, command.ElemCount, GL_UNSIGNED_INT,
                     reinterpret_cast<void*>(command.IdxOffset * sizeof(ImDrawIdx)));
    }
  }
  glDisable(GL_SCISSOR_TEST);
  glDisable(GL_BLEND);
}

}  // namespace frustum
