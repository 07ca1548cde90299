// What a depth buffer stores for a distance, and how finely it tells distances apart.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/projection/convention.hpp"
#include "core/projection/volume.hpp"

namespace frustum {

enum class DepthBits : std::uint8_t { fixed16, fixed24, float32 };
inline constexpr std::array<std::string_view, 3> kDepthBitsNames = {"16", "24", "32f"};

struct DepthSetup {
  Kind kind = Kind::perspective;
  double z_near = 1;
  double z_far = 10;
  DepthBits bits = DepthBits::fixed24;
  DepthRange range = DepthRange::minus_one_to_one;
  bool reversed = false;
};

// The gap between two neighbouring values of the buffer, around this window depth.
double buffer_spacing(DepthBits bits, DepthRange range, double depth);

// Window depth, from 0 to 1, before it is rounded to the buffer's format.
double stored_depth(const DepthSetup& setup, double distance);

// The distance that one step of the buffer spans there, to first order. Surfaces closer together
// than this fight.
double depth_step(const DepthSetup& setup, double distance);

}  // namespace frustum
