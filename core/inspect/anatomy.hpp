// Takes a 4×4 matrix apart into a camera and a projection, without yet choosing a convention.
#pragma once

#include <optional>

#include "core/inspect/measure.hpp"
#include "core/projection/volume.hpp"

namespace frustum {

// For a point at (x, y) across the view and d along it, with the matrix's overall scale divided
// out:
//
//                  clip x                      clip z                      w
//   perspective    scale_x·x + shift_x·d       depth_a·d + depth_b         d
//   orthographic   scale_x·x + shift_x         depth_a·d + depth_b         1
//
// and y likewise. The skew adds a multiple of y to clip x, and the tilts add x and y to clip z.
struct Anatomy {
  Kind kind = Kind::perspective;
  Measure overall_scale;
  Measure scale_x, scale_y, shift_x, shift_y, depth_a, depth_b;
  Measure skew, tilt_x, tilt_y;

  // Without a view, x and y are eye space's own and the scales carry the signs. With one, the
  // scales are positive. An orthographic camera may as well look the other way, and its eye is not
  // fixed.
  bool has_view = false;
  Vec3 x_axis{1, 0, 0};
  Vec3 y_axis{0, 1, 0};
  Vec3 forward{0, 0, -1};
  std::array<Measure, 3> eye{};

  bool is_skewed() const { return !skew.may_be(0); }
  bool is_oblique() const { return !tilt_x.may_be(0) || !tilt_y.may_be(0); }
  bool is_centred() const { return shift_x.may_be(0) && shift_y.may_be(0); }
  bool is_off_axis() const;
  bool is_flat() const { return scale_x.value == 0 || scale_y.value == 0; }
  bool loses_depth() const {
    // A tilt does not help: it adds x and y, which are the same all along a pixel's ray.
    const Measure& slope = kind == Kind::perspective ? depth_b : depth_a;
    // With a view, the error adds up the worst of many entries, and they do not all conspire.
    return std::abs(slope.value) <= slope.error / (has_view ? 8 : 1);
  }
  // Whether x, y and forward are those of a camera in a mirrored world.
  bool is_mirrored() const { return glm::dot(glm::cross(forward, y_axis), x_axis) < 0; }
};

// Nothing if no camera gives such a matrix. The entries must be finite.
std::optional<Anatomy> dissect(const Grid& grid, bool assume_view = false);

}  // namespace frustum
