#include "core/scene/color.hpp"

#include <cmath>

namespace frustum {

Color faded(Color color, double opacity) { return mixed(color & 0x00FFFFFF, color, opacity); }

Color mixed(Color from, Color to, double amount) {
  Color color = 0;
  for (int i = 0; i < 4; ++i) {
    const double level = channel(from, i) * (1 - amount) + channel(to, i) * amount;
    color |= static_cast<Color>(std::round(255 * level)) << 8 * i;
  }
  return color;
}

}  // namespace frustum
