// The projection matrices as numbers. The volume must be valid: see core/state/validation.hpp.
#pragma once

#include "core/projection/convention.hpp"
#include "core/projection/volume.hpp"

namespace frustum {

// clip_from_eye. With the default convention, this is glFrustum or glOrtho.
Mat4 projection(Kind kind, const Volume& volume, const Convention& convention = {});

// eye_from_clip, in closed form.
Mat4 inverse_projection(Kind kind, const Volume& volume, const Convention& convention = {});

// With the default convention, this is gluPerspective.
Mat4 perspective(const Lens& lens, double z_near, double z_far, const Convention& convention = {});

}  // namespace frustum
