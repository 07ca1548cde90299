#include "web/render/panel_pass.hpp"

#include <cmath>

#include "core/projection/volume.hpp"
#include "core/scene/pictures.hpp"
#include "embedded.hpp"

namespace frustum {
namespace {

// From two of ImGui's corners to GL's pixels, which count from the bottom.
glm::ivec4 box_of(const ImVec2& top_left, const ImVec2& bottom_right, double canvas_height) {
  return {std::lround(top_left.x), std::lround(canvas_height - bottom_right.y),
          std::lround(bottom_right.x), std::lround(canvas_height - top_left.y)};
}

void scissor_to(const glm::ivec4& box) {
  glScissor(box.x, box.y, std::max(0, box.z - box.x), std::max(0, box.w - box.y));
}

}  // namespace

PanelPass::PanelPass(Program& pictures)
    : picture_program_(pictures),
      glyph_program_(
          {.vertex = embedded::kFlatVert, .fragment = embedded::kFlatFrag, .variant = "GLYPHS"}) {
  glyph_program_.link();
}

void PanelPass::upload_glyphs(const ImFontAtlas& atlas) {
  upload_coverage(glyphs_, atlas.TexWidth, atlas.TexHeight, atlas.TexPixelsAlpha8);
}

void PanelPass::draw(const ImDrawData& panels, Color page, std::span<Target> targets) {
  size_ = {panels.DisplaySize.x, panels.DisplaySize.y};
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glViewport(0, 0, size_.x, size_.y);
  clear_to(page);
  glEnable(GL_SCISSOR_TEST);
  glEnable(GL_BLEND);
  for (const ImDrawList* list : panels.CmdLists) {
    mesh_.upload(std::as_bytes(std::span(list->VtxBuffer.Data, list->VtxBuffer.Size)),
                 GL_STREAM_DRAW);
    mesh_.upload_indices(std::as_bytes(std::span(list->IdxBuffer.Data, list->IdxBuffer.Size)));
    for (const ImDrawCmd& command : list->CmdBuffer) {
      if (command.ElemCount > 0) draw_command(*list, command, targets);
    }
  }
  glDisable(GL_BLEND);
  glDisable(GL_SCISSOR_TEST);
}

void PanelPass::draw_command(const ImDrawList& list, const ImDrawCmd& command,
                             std::span<Target> targets) {
  const auto texture = reinterpret_cast<std::uintptr_t>(command.TextureId);
  // All but the glyphs' commands are one rectangle.
  const ImDrawVert* corners = &list.VtxBuffer[list.IdxBuffer[command.IdxOffset]];
  const glm::ivec4 rectangle = box_of(corners[0].pos, corners[2].pos, size_.y);
  if (texture == index_of(Texture::solid)) {
    scissor_to(rectangle);
    return clear_to(corners->col);
  }
  const ImVec4& clip = command.ClipRect;
  scissor_to(box_of({clip.x, clip.y}, {clip.z, clip.w}, size_.y));
  if (texture < targets.size()) return targets[texture].copy_to(rectangle);

  const Vec4 clip_from_pixel(2 / size_.x, -2 / size_.y, -1, 1);
  if (texture == index_of(Texture::glyphs)) {
    glBindTexture(GL_TEXTURE_2D, glyphs_);
    glyph_program_.use()
        .set("u_clip_from_position", clip_from_pixel)
        .set("u_texel_from_place", Vec4(1, 1, 0, 0));
  } else {
    picture_program_.use()
        .set("u_clip_from_position", clip_from_pixel)
        .set("u_texel_from_place", targets[texture - kReduced].bind());
  }
  glDrawElements(GL_TRIANGLES, command.ElemCount, GL_UNSIGNED_INT,
                 reinterpret_cast<void*>(command.IdxOffset * sizeof(ImDrawIdx)));
}

}  // namespace frustum
