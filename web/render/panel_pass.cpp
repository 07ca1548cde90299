#include "web/render/panel_pass.hpp"

#include <algorithm>
#include <cmath>

#include "core/projection/volume.hpp"
#include "core/scene/views.hpp"
#include "embedded.hpp"

namespace frustum {

PanelPass::PanelPass(Program& pictures)
    : picture_program_(pictures),
      glyph_program_(
          {.vertex = embedded::kFlatVert, .fragment = embedded::kFlatFrag, .variant = "GLYPHS"}) {
  glyph_program_.link();
}

void PanelPass::upload_glyphs(const ImFontAtlas& atlas) {
  upload_coverage(glyphs_, atlas.TexWidth, atlas.TexHeight, atlas.TexPixelsAlpha8);
}

void PanelPass::draw(const ImDrawData& panels, Color page,
                     std::span<const std::unique_ptr<Target>> targets) {
  size_ = {panels.DisplaySize.x, panels.DisplaySize.y};
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glViewport(0, 0, size_.x, size_.y);
  clear_to(page);
  glEnable(GL_SCISSOR_TEST);
  const Vec4 clip_from_pixel(2 / size_.x, -2 / size_.y, -1, 1);
  picture_program_.use().set("u_clip_from_position", clip_from_pixel);
  glyph_program_.use()
      .set("u_clip_from_position", clip_from_pixel)
      .set("u_texel_from_place", Vec4(1, 1, 0, 0));
  for (const ImDrawList* list : panels.CmdLists) {
    mesh_.upload(std::as_bytes(std::span(list->VtxBuffer.Data, list->VtxBuffer.Size)),
                 GL_STREAM_DRAW);
    mesh_.upload_indices(std::as_bytes(std::span(list->IdxBuffer.Data, list->IdxBuffer.Size)));
    for (const ImDrawCmd& command : list->CmdBuffer) {
      if (command.ElemCount > 0) draw_command(command, targets);
    }
  }
  glDisable(GL_BLEND);
  glDisable(GL_SCISSOR_TEST);
}

void PanelPass::draw_command(const ImDrawCmd& command,
                             std::span<const std::unique_ptr<Target>> targets) {
  const auto texture = reinterpret_cast<std::uintptr_t>(command.TextureId);
  scissor_to(command.ClipRect);
  if (texture == kGlyphTexture) {
    glEnable(GL_BLEND);
    glyph_program_.use();
    glBindTexture(GL_TEXTURE_2D, glyphs_);
  } else {
    glDisable(GL_BLEND);
    const ViewTexture picture = ViewTexture::unpacked(texture);
    picture_program_.use().set("u_texel_from_place",
                               targets[index_of(picture.view)]->bind(picture.reduced));
  }
  glDrawElements(GL_TRIANGLES, command.ElemCount, GL_UNSIGNED_INT,
                 reinterpret_cast<void*>(command.IdxOffset * sizeof(ImDrawIdx)));
}

void PanelPass::scissor_to(const ImVec4& box) const {
  const auto pixels = [](float length) { return std::max(0L, std::lround(length)); };
  glScissor(pixels(box.x), pixels(size_.y - box.w), pixels(box.z - box.x), pixels(box.w - box.y));
}

}  // namespace frustum
