#include "core/projection/convention.hpp"

namespace frustum {

Convention convention_of(Api api) {
  if (api == Api::opengl) return {};
  // The later APIs all keep depth in 0..1 and count pixels from the top. Direct3D's libraries are
  // left-handed by custom, and only Vulkan turns NDC over to match its pixels.
  return {.axes = api == Api::direct3d ? Axes::lh : Axes::rh,
          .depth = DepthRange::zero_to_one,
          .y_down = api == Api::vulkan,
          .origin_top = true};
}

Mat4 axes_flip(Axes axes) {
  // To look down +z, negate z. That alone is a mirror, and makes the axes left-handed. Negating x
  // as well makes it half a turn about y, and they stay right-handed.
  const double z = axes == Axes::rh ? 1 : -1;
  const double x = axes == Axes::rh_forward ? -1 : 1;
  return diagonal({x, 1, z, 1});
}

double ndc_depth_of_near(const Convention& convention) {
  return convention.reversed ? 1 : least_ndc_depth(convention.depth);
}

double ndc_depth_of_far(const Convention& convention) {
  return convention.reversed ? least_ndc_depth(convention.depth) : 1;
}

}  // namespace frustum
