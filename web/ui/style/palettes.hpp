// Which colours to draw with, for a theme and for what the reader's system asks.
#pragma once

#include "web/ui/style/theme.hpp"
#include "web/ui/ui_state.hpp"

namespace frustum {

Palette palette_for(Theme theme, const Environment& environment);

}  // namespace frustum
