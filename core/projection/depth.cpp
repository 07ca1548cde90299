#include "core/projection/depth.hpp"

#include <algorithm>
#include <cmath>

#include "core/projection/matrices.hpp"

namespace frustum {
namespace {

struct Sample {
  double depth;
  double slope;
};

// Window depth is the NDC depth of the 0..1 matrix, whichever range the API uses on the way.
Sample sample(const DepthSetup& setup, double distance) {
  const Mat4 matrix = projection(setup.kind, {.z_near = setup.z_near, .z_far = setup.z_far},
                                 {.depth = DepthRange::zero_to_one, .reversed = setup.reversed});
  const double scale = entry(matrix, 2, 2);
  const double offset = entry(matrix, 2, 3);
  if (setup.kind == Kind::orthographic) return {offset - scale * distance, -scale};
  return {offset / distance - scale, -offset / (distance * distance)};
}

// The gap between neighbouring floats around a value.
double float_spacing(double value) {
  int exponent = 0;
  // Depth ends at 1, so the wider gap above 1 never counts.
  std::frexp(std::clamp(std::abs(value), double{std::numeric_limits<float>::min()}, 0.75),
             &exponent);
  return std::ldexp(1.0, exponent - std::numeric_limits<float>::digits);
}

double buffer_spacing(const DepthSetup& setup, double depth) {
  if (setup.bits == DepthBits::fixed16) return 1.0 / 65'535;
  if (setup.bits == DepthBits::fixed24) return 1.0 / 16'777'215;
  if (setup.range == DepthRange::zero_to_one) return float_spacing(depth);
  // With −1..1 the depth is first a float in NDC, and what that loses near −1 does not come back.
  return std::max(float_spacing(depth), float_spacing(2 * depth - 1) / 2);
}

}  // namespace

double stored_depth(const DepthSetup& setup, double distance) {
  return sample(setup, distance).depth;
}

double depth_step(const DepthSetup& setup, double distance) {
  const Sample here = sample(setup, distance);
  return buffer_spacing(setup, here.depth) / std::abs(here.slope);
}

}  // namespace frustum
