#include "web/ui/style/palettes.hpp"

namespace frustum {
namespace {

bool is_dark_color(Color color) {
  return 0.3 * channel(color, 0) + 0.59 * channel(color, 1) + 0.11 * channel(color, 2) < 0.5;
}

// Nothing is greyed, every control has an outline, and the hues move toward the ink.
Palette with_most_contrast(Palette colors, Color paper, Color ink) {
  colors.page = colors.pane = colors.well = paper;
  colors.ink = colors.muted = colors.rule = ink;
  for (Color* hue : {&colors.accent, &colors.mark, &colors.fault}) *hue = mixed(*hue, ink, 0.25);
  for (Color& hue : colors.pairs) hue = mixed(hue, ink, 0.25);
  colors.outlines_controls = true;
  return colors;
}

}  // namespace

Palette palette_for(Theme theme, const Environment& environment) {
  if (environment.printing) return kLightPalette;
  if (const std::optional<SystemColors>& forced = environment.forced_colors) {
    // The planes keep their hues, since those carry meaning.
    const Palette& base = is_dark_color(forced->paper) ? kDarkPalette : kLightPalette;
    Palette colors = with_most_contrast(base, forced->paper, forced->ink);
    colors.accent = forced->accent;
    return colors;
  }
  const bool dark = theme == Theme::automatic ? environment.dark : theme == Theme::dark;
  const Palette& base = dark ? kDarkPalette : kLightPalette;
  if (!environment.more_contrast) return base;
  constexpr Color kBlack = rgb(0x000000), kWhite = rgb(0xFFFFFF);
  return with_most_contrast(base, dark ? kBlack : kWhite, dark ? kWhite : kBlack);
}

}  // namespace frustum
