#include "core/projection/depth.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/projection/matrices.hpp"

namespace frustum {
namespace {

struct DepthSample {
  double depth;
  // The change of depth for a unit of distance.
  double slope;
};

DepthSample sample_at(const DepthSetup& setup, double d) {
  // Window depth is the NDC depth of the 0..1 matrix, whichever range the API uses on the way.
  const Mat4 matrix = projection(setup.kind, {.z_near = setup.z_near, .z_far = setup.z_far},
                                 {.depth = DepthRange::zero_to_one, .reversed = setup.reversed});
  // The third row is (0, 0, A, B), and a point at distance d has z = −d. So clip z is B − A·d.
  const double A = entry(matrix, 2, 2);
  const double B = entry(matrix, 2, 3);
  assert(entry(matrix, 2, 0) == 0 && entry(matrix, 2, 1) == 0);
  // A box has w = 1, so its depth is a straight line, as fine at one end as at the other.
  if (setup.kind == Kind::orthographic) return {.depth = B - A * d, .slope = -A};
  // A frustum has w = d, and dividing leaves B/d − A. That curve flattens with the square of the
  // distance, so one step of depth spans more and more of it.
  return {.depth = B / d - A, .slope = -B / (d * d)};
}

// The gap between neighbouring floats around a value. It doubles at each power of two.
double float_spacing(double value) {
  int exponent = 0;
  // Depth ends at 1, so the wider gap above 1 never counts.
  std::frexp(std::clamp(std::abs(value), double{std::numeric_limits<float>::min()}, 0.75),
             &exponent);
  return std::ldexp(1.0, exponent - std::numeric_limits<float>::digits);
}

}  // namespace

double buffer_spacing(DepthBits bits, DepthRange range, double depth) {
  // k bits cut 0..1 into 2ᵏ − 1 equal steps.
  if (bits == DepthBits::fixed16) return 1.0 / 65'535;
  if (bits == DepthBits::fixed24) return 1.0 / 16'777'215;
  if (range == DepthRange::zero_to_one) return float_spacing(depth);
  // With −1..1 the depth is first a float in NDC, and what that loses near −1 does not come back.
  return std::max(float_spacing(depth), float_spacing(2 * depth - 1) / 2);
}

double stored_depth(const DepthSetup& setup, double distance) {
  return sample_at(setup, distance).depth;
}

double depth_step(const DepthSetup& setup, double distance) {
  const DepthSample here = sample_at(setup, distance);
  // A step of depth, over depth per distance, is a step of distance.
  return buffer_spacing(setup.bits, setup.range, here.depth) / std::abs(here.slope);
}

}  // namespace frustum
