// The faces of the volume that a projection keeps, in eye space.
#pragma once

#include "core/math/polygon.hpp"
#include "core/projection/pipeline.hpp"
#include "core/projection/volume.hpp"

namespace frustum {

// One for each plane. A plane that bounds nothing has no corners.
using Faces = std::array<Polygon, 6>;

// In right-handed eye space. A volume that goes beyond `reach` is cut off there, and left open.
Faces faces_of(Kind kind, Volume volume, double reach = kInfinity);

// For any matrix, singular or not: what passes the clip test within `reach` of the eye.
Faces kept_faces(const Pipeline& pipeline, double reach);

}  // namespace frustum
