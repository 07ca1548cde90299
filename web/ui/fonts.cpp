#include "web/ui/fonts.hpp"

#include <imgui_internal.h>

#include <array>
#include <vector>

#include "core/projection/volume.hpp"
#include "core/scene/views.hpp"
#include "embedded.hpp"

namespace frustum {
namespace {

// Ascent plus descent, from each font's hhea table.
constexpr std::array kLinesPerEm = {1.21, 1.21, 0.935, 1.175};

struct Baked {
  Typeface face;
  double size;
};
// In the atlas's order, and each face's from small to large.
constexpr std::array<Baked, 10> kBaked = {{{Typeface::text, 12},
                                           {Typeface::text, 13},
                                           {Typeface::strong, 13},
                                           {Typeface::strong, 16},
                                           {Typeface::italic, 12},
                                           {Typeface::italic, 14.5},
                                           {Typeface::italic, 17},
                                           {Typeface::roman, 12},
                                           {Typeface::roman, 14.5},
                                           {Typeface::roman, 17}}};

}  // namespace

std::span<const unsigned char> font_file(Typeface face) {
  return std::array{embedded::kFontText, embedded::kFontStrong, embedded::kFontItalic,
                    embedded::kFontRoman}[index_of(face)];
}

void bake_fonts(ImFontAtlas& atlas, double scale) {
  std::vector<ImWchar> ranges{' ', '~'};
  for (const char16_t character : embedded::kExtraCodepoints)
    ranges.insert(ranges.end(), 2, character);
  ranges.push_back(0);

  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
  for (const auto& [face, size] : kBaked) {
    const std::span<const unsigned char> file = font_file(face);
    ImFontConfig config;
    config.FontData = const_cast<unsigned char*>(file.data());
    config.FontDataSize = static_cast<int>(file.size());
    config.FontDataOwnedByAtlas = false;
    config.SizePixels = size * scale * kLinesPerEm[index_of(face)];
    config.GlyphRanges = ranges.data();
    config.OversampleH = scale < 2 ? 2 : 1;
    // The hairlines of the mathematics faces fade at low resolution.
    config.RasterizerMultiply = scale >= 2 ? 1 : face >= Typeface::italic ? 1.4 : 1.15;
    atlas.AddFont(&config);
  }
  // Build() would do the same, and link ImGui's fallback font: 9 KB that nothing shows.
  ImFontAtlasGetBuilderForStbTruetype()->FontBuilder_Build(&atlas);
  atlas.ClearInputData();
  atlas.SetTexID(reinterpret_cast<ImTextureID>(kGlyphTexture));
}

SizedFont font_for(Typeface face, double size) {
  int best = 0;
  for (int i = 0; i < std::ssize(kBaked); ++i) {
    if (kBaked[i].face != face) continue;
    best = i;
    if (kBaked[i].size >= size) break;
  }
  return {ImGui::GetIO().Fonts->Fonts[best], kLinesPerEm[index_of(face)]};
}

}  // namespace frustum
