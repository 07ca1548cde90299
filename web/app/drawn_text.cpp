#include "web/app/drawn_text.hpp"

#include "core/scene/views.hpp"

namespace frustum {
namespace {

// Adds the glyph that this quad shows, if it shows one. ImGui makes a quad of two triangles, with
// its top left corner first and its bottom right third.
void add_glyph(Json& list, const Fonts& fonts, const ImDrawVert& first, const ImDrawVert& third,
               const ImVec4& clip) {
  const ImVector<ImFont*>& baked = ImGui::GetIO().Fonts->Fonts;
  for (int font = 0; font < baked.Size; ++font) {
    for (const ImFontGlyph& glyph : baked[font]->Glyphs) {
      // A glyph that ImGui has cut shows only a part of its picture.
      if (!glyph.Visible || first.uv.x < glyph.U0 || first.uv.y < glyph.V0 ||
          third.uv.x > glyph.U1 || third.uv.y > glyph.V1)
        continue;
      const ImVec2 size = third.pos - first.pos;
      const ImVec2 shown = third.uv - first.uv;
      const double share = shown.x * shown.y / ((glyph.U1 - glyph.U0) * (glyph.V1 - glyph.V0));
      const bool is_whole = share > 0.9 && first.pos.x >= clip.x - 1 && first.pos.y >= clip.y - 1 &&
                            third.pos.x <= clip.z + 1 && third.pos.y <= clip.w + 1;
      const double em = fonts.em_pixels(font) * size.y / (glyph.Y1 - glyph.Y0);
      list.push(
          Json::array(std::array<double, 7>{static_cast<double>(glyph.Codepoint), em, first.pos.x,
                                            first.pos.y, size.x, size.y, is_whole ? 1.0 : 0.0}));
      return;
    }
  }
}

}  // namespace

Json drawn_glyphs(const Fonts& fonts) {
  Json glyphs = Json::array();
  for (const ImDrawList* list : ImGui::GetDrawData()->CmdLists) {
    for (const ImDrawCmd& command : list->CmdBuffer) {
      if (reinterpret_cast<std::uintptr_t>(command.TextureId) != kGlyphTexture) continue;
      for (unsigned i = 0; i < command.ElemCount; i += 3) {
        const ImDrawIdx* corners = &list->IdxBuffer[command.IdxOffset + i];
        const ImDrawVert& first = list->VtxBuffer[corners[0]];
        const ImDrawVert& second = list->VtxBuffer[corners[1]];
        const ImDrawVert& third = list->VtxBuffer[corners[2]];
        // Plain shapes take one texel, and a quad's other triangle starts along its diagonal.
        if (first.uv.x < third.uv.x && first.uv.y == second.uv.y)
          add_glyph(glyphs, fonts, first, third, command.ClipRect);
      }
    }
  }
  return glyphs;
}

}  // namespace frustum
