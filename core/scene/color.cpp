#include "core/scene/color.hpp"

#include "core/math/rounding.hpp"

namespace frustum {

Color faded(Color color, double opacity) {
  return (color & 0x00FFFFFF) | static_cast<Color>(round_half_up((color >> 24) * opacity)) << 24;
}

Color mixed(Color from, Color to, double amount) {
  Color color = 0;
  for (int i = 0; i < 4; ++i) {
    const double level = channel(from, i) * (1 - amount) + channel(to, i) * amount;
    color |= static_cast<Color>(round_half_up(255 * level)) << 8 * i;
  }
  return color;
}

}  // namespace frustum
