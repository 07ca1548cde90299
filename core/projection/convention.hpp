// What the graphics APIs disagree about. None of it changes the picture, only the numbers.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/math/types.hpp"

namespace frustum {

enum class Api : std::uint8_t { opengl, direct3d, vulkan, webgpu, metal };
inline constexpr std::array<std::string_view, 5> kApiNames = {"opengl", "direct3d", "vulkan",
                                                              "webgpu", "metal"};
inline constexpr std::array<std::string_view, 5> kApiTitles = {"OpenGL", "Direct3D", "Vulkan",
                                                               "WebGPU", "Metal"};

// Eye space. rh looks down −z. The others look down +z, with +x to the right (lh) or the left.
enum class Axes : std::uint8_t { rh, lh, rh_forward };
inline constexpr std::array<std::string_view, 3> kAxesNames = {"rh", "lh", "rh-forward"};

enum class DepthRange : std::uint8_t { minus_one_to_one, zero_to_one };
inline constexpr std::array<std::string_view, 2> kDepthRangeNames = {"-1..1", "0..1"};

// The defaults are OpenGL's.
struct Convention {
  Axes axes = Axes::rh;
  DepthRange depth = DepthRange::minus_one_to_one;
  // Near gets the greatest depth.
  bool reversed = false;
  // NDC +y points down the screen.
  bool y_down = false;
  // Window coordinates start at the top left, not the bottom left.
  bool origin_top = false;

  bool operator==(const Convention&) const = default;
};

Convention convention_of(Api api);

// S: takes right-handed eye space to this one, and back again.
Mat4 axes_flip(Axes axes);

constexpr double least_ndc_depth(DepthRange range) {
  return range == DepthRange::zero_to_one ? 0 : -1;
}

// The NDC depths of the near and far planes.
double ndc_depth_of_near(const Convention& convention);
double ndc_depth_of_far(const Convention& convention);

}  // namespace frustum
