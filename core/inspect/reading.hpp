// The volumes and conventions that would give a matrix. There is seldom just one.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/inspect/anatomy.hpp"
#include "core/projection/camera.hpp"

namespace frustum {

struct Reading {
  Kind kind = Kind::perspective;
  Convention convention;
  // NaN for a plane that the matrix does not have.
  Volume volume;
  // NaN for an orthographic volume's angles.
  Lens lens;
  double fovx_degrees = 0;
  // The least and the greatest far that fit, where the printed digits leave it open.
  std::optional<Vec2> far_range;
  // Where a view is folded in, in the matrix's own world. With lh axes that world is left-handed.
  std::optional<Camera> camera;
  // Whether the volume alone gives the matrix back. If not, the link holds its numbers.
  bool is_exact = true;
  // Likelihood, beside the other readings of the same numbers.
  double weight = 1;
  std::string link;

  bool has_depth() const { return volume.z_near < volume.z_far; }
};

// Likeliest first, and never empty: where no depth range fits, one reading gives the angles. A
// known convention rules out the other depth range, and a box's other eye space.
std::vector<Reading> find_readings(const Anatomy& parts,
                                   const std::optional<Convention>& known = {});

// Link text that shows this reading of the matrix in the playground. Empty if its numbers
// are beyond a link's limits.
std::string link_to(const Reading& reading, const Anatomy& parts, const Mat4& matrix);

}  // namespace frustum
