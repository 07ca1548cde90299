#include "core/projection/convention.hpp"

namespace frustum {

Convention convention_of(Api api) {
  if (api == Api::opengl) return {};
  return {.axes = api == Api::direct3d ? Axes::lh : Axes::rh,
          .depth = DepthRange::zero_to_one,
          .y_down = api == Api::vulkan,
          .origin_top = true};
}

Mat4 axes_flip(Axes axes) {
  return diagonal({axes == Axes::rh_forward ? -1 : 1, 1, axes == Axes::rh ? 1 : -1, 1});
}

double ndc_depth_of_near(const Convention& convention) {
  return convention.reversed ? 1 : least_ndc_depth(convention.depth);
}

double ndc_depth_of_far(const Convention& convention) {
  return convention.reversed ? least_ndc_depth(convention.depth) : 1;
}

}  // namespace frustum
