// Reads the text back out of ImGui's triangles. It is what the GPU is given, so it lets a test ask
// what is really on the screen, how large, and whether it is cut off.
#pragma once

#include "core/text/json.hpp"
#include "web/ui/style/fonts.hpp"

namespace frustum {

// Each glyph of ImGui's last frame: [code point, em, x, y, width, height, is whole], in device
// pixels.
Json drawn_glyphs(const Fonts& fonts);

}  // namespace frustum
