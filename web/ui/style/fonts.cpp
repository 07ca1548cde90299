#include "web/ui/style/fonts.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/rounding.hpp"
#include "core/projection/volume.hpp"
#include "core/scene/views.hpp"
#include "embedded.hpp"
#include "web/ui/style/theme.hpp"

namespace frustum {
namespace {

// Ascent plus descent, from each font's hhea table.
constexpr std::array kLinesPerEm = {1.21, 1.21, 0.935, 1.175};

// What the first screen needs. The first four are in the order of Typeface, and the very first is
// ImGui's default.
constexpr std::array<Font, 10> kUsualFonts = {{{Typeface::text, kTextSize},
                                               {Typeface::strong, kTextSize},
                                               {Typeface::italic, 14.5},
                                               {Typeface::roman, 14.5},
                                               {Typeface::text, kSmallSize},
                                               {Typeface::strong, 16},
                                               {Typeface::italic, 17},
                                               {Typeface::italic, 13},
                                               {Typeface::roman, 13},
                                               {Typeface::roman, kLeastSize}}};
// More than any one page asks for.
constexpr std::size_t kMostFonts = kUsualFonts.size() + 14;
// Larger glyphs are magnified, so that the atlas stays within every GPU's limit.
constexpr int kMostBakedPixels = 160;

}  // namespace

std::span<const unsigned char> font_file(Typeface face) {
  return std::array{embedded::kFontText, embedded::kFontStrong, embedded::kFontItalic,
                    embedded::kFontRoman}[index_of(face)];
}

int Fonts::line_pixels(Font font) const {
  const double pixels = font.size * kLinesPerEm[index_of(font.face)] * scale_;
  return std::max(2, static_cast<int>(round_half_up(pixels)));
}

double Fonts::em_pixels(int index) const {
  return baked_[index].pixels / kLinesPerEm[index_of(baked_[index].face)];
}

Fonts::Baked Fonts::baked_for(Font font) const {
  return {font.face, std::min(line_pixels(font), kMostBakedPixels)};
}

const ImFont& Fonts::to_measure(Typeface face) const {
  return *ImGui::GetIO().Fonts->Fonts[index_of(face)];
}

ImFont* Fonts::to_draw(Font font) {
  const Baked wanted = baked_for(font);
  const ImVector<ImFont*>& fonts = ImGui::GetIO().Fonts->Fonts;
  const auto found = std::find(baked_.begin(), baked_.end(), wanted);
  if (found != baked_.end()) return fonts[static_cast<int>(found - baked_.begin())];
  if (std::find(missing_.begin(), missing_.end(), wanted) == missing_.end())
    missing_.push_back(wanted);
  return fonts[index_of(font.face)];
}

bool Fonts::prepare(double scale) {
  // Rounding the buffer's size wobbles the scale, which is no reason to bake again.
  const bool is_new_scale = std::abs(scale_ - scale) > 0.01;
  if (!is_new_scale && missing_.empty()) return false;
  if (is_new_scale) {
    scale_ = scale;
    baked_.clear();
    for (const Font font : kUsualFonts) baked_.push_back(baked_for(font));
  } else {
    baked_.insert(baked_.end(), missing_.begin(), missing_.end());
    while (baked_.size() > kMostFonts) baked_.erase(baked_.begin() + kUsualFonts.size());
  }
  missing_.clear();
  bake();
  return true;
}

void Fonts::bake() const {
  std::vector<ImWchar> ranges{' ', '~'};
  for (const char16_t character : embedded::kExtraCodepoints)
    ranges.insert(ranges.end(), 2, character);
  ranges.push_back(0);

  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
  for (const auto& [face, pixels] : baked_) {
    const std::span<const unsigned char> file = font_file(face);
    const bool is_coarse = pixels < 26;
    ImFontConfig config;
    config.FontData = const_cast<unsigned char*>(file.data());
    config.FontDataSize = static_cast<int>(file.size());
    config.FontDataOwnedByAtlas = false;
    config.SizePixels = pixels;
    config.GlyphRanges = ranges.data();
    config.OversampleH = is_coarse ? 2 : 1;
    // The hairlines of the mathematics faces fade at low resolution.
    config.RasterizerMultiply = !is_coarse ? 1 : face >= Typeface::italic ? 1.4 : 1.15;
    atlas.AddFont(&config);
  }
  // Build() would do the same, but it can fall back on ImGui's own font, which nothing here shows.
  ImFontAtlasGetBuilderForStbTruetype()->FontBuilder_Build(&atlas);
  atlas.ClearInputData();
  atlas.SetTexID(reinterpret_cast<ImTextureID>(kGlyphTexture));
}

}  // namespace frustum
