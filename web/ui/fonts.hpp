// The fonts, baked at the sizes in use so that text is sharp at any pixel ratio.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <span>

namespace frustum {

// Inter in two weights, and the italic and upright faces of mathematics.
enum class Typeface : std::uint8_t { text, strong, italic, roman };

std::span<const unsigned char> font_file(Typeface face);

// `scale` is device pixels to a layout unit.
void bake_fonts(ImFontAtlas& atlas, double scale);

struct SizedFont {
  const ImFont* font;
  // ImGui sizes a font by its line, where the rest of the page sizes it by its em.
  double lines_per_em;
};
// The baked font that is best for this size.
SizedFont font_for(Typeface face, double size);

}  // namespace frustum
