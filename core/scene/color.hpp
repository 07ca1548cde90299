#pragma once

#include <cstdint>

namespace frustum {

// Red in the lowest byte and opacity in the highest, as both WebGL and ImGui store it.
using Color = std::uint32_t;

// From 0xRRGGBB.
constexpr Color rgb(std::uint32_t hex) {
  return 0xFF000000 | (hex & 0xFF) << 16 | (hex & 0xFF00) | hex >> 16;
}

// From 0 to 1. Red is channel 0, and opacity channel 3.
constexpr double channel(Color color, int index) { return (color >> 8 * index & 0xFF) / 255.0; }

Color faded(Color color, double opacity);
Color mixed(Color from, Color to, double amount);

}  // namespace frustum
